/** A fault in what the user gave us. Its message is one line that names the cause and the fix. */
export class UserError extends Error {
  override readonly name = "UserError";
}
