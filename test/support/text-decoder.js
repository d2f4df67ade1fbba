// Prism recovers from an unknown encoding or invalid bytes by asking `error instanceof RangeError` or `TypeError`.
// Inside Jest's sandbox, Node's own errors are instances of neither, so they are thrown again as the sandbox's.
function withLocalErrors(work) {
  try {
    return work();
  } catch (error) {
    throw new globalThis[error.name](error.message);
  }
}

globalThis.TextDecoder = new Proxy(globalThis.TextDecoder, {
  construct(Decoder, args) {
    const decoder = withLocalErrors(() => new Decoder(...args));
    const decode = decoder.decode.bind(decoder);
    return Object.assign(decoder, { decode: (...input) => withLocalErrors(() => decode(...input)) });
  },
});
