rules:
  - name: core-stays-out-of-web
    from: lib/shop/core/**
    forbid: [lib/shop/web/**]
    reason: The core must boot without Rack.
