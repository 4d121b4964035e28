// The rule for user code that a scan calls: it may look at the reading that is calling it, and cannot change it.

/** The user code that a reading may be running. A state function and `encodingOf` count as hooks. */
export type Callee = "a hook" | "onError";

export const refusal = (callee: string, action: string, reading: string): Error =>
  new Error(
    `${callee} cannot ${action} the ${reading} that is calling it; do that once the call has returned, or use another ${reading}`,
  );
