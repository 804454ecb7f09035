/** The choices on which dialects and commands differ. Java's own semantics is lowered once for all of them. */

export interface Semantics {
  /** Arithmetic and narrowing casts must stay in range. When off, integers are unbounded. */
  readonly checkOverflow: boolean;
  /** A reference cast must be proved to succeed. When off, a failing one is an exception that ends the method. */
  readonly checkCasts: boolean;
  /** The same for storing a reference into an array, whose class may be narrower than its static type. */
  readonly checkArrayStores: boolean;
  /** What a ghost type claims is checked where a proof rests on it: a receiver's class, and a predicate's precision. */
  readonly checkGhostTypes: boolean;
  /** A thrown value must not be null, and the `throws` clause of an unchecked exception must hold when it is thrown. */
  readonly checkThrows: boolean;
  /** What becomes of a method that has a body and no contract. Either way, it cannot be called. */
  readonly missingContract: "error" | "skip";
  /** Whether a class may inherit a method whose contract is about its own predicates, if the contract still holds. */
  readonly inheritPredicateMethods: boolean;
  /** Whether the sources may call `assume`. */
  readonly allowAssume: boolean;
  /** Any call or allocation may end in an unchecked exception that no contract announces. */
  readonly undeclaredExceptions: boolean;
  /** A method with a result must not run off its end. When off, it then returns an unknown value. */
  readonly checkReturns: boolean;
  /** In VerCors' dialect, floating-point numbers are read as rationals that are never rounded. */
  readonly exactFloats: boolean;
  /** The body of a `frame` knows the values that the locations of its precondition had before it. */
  readonly inferFrameContext: boolean;
  /** `Perm(a[i], p)` may be written only where the element is known to exist. When off, it implies that. */
  readonly checkPermissionBounds: boolean;
  /** An ordinary method that an annotation calls must do nothing that real code could notice. When off, it is taken to run. */
  readonly checkGhostCalls: boolean;
}

/** `holdfast verify`: every implicit exception is an obligation. */
export const STRICT: Semantics = {
  checkOverflow: true,
  checkCasts: true,
  checkArrayStores: true,
  checkGhostTypes: true,
  checkThrows: true,
  missingContract: "error",
  inheritPredicateMethods: true,
  allowAssume: true,
  undeclaredExceptions: true,
  checkReturns: true,
  exactFloats: false,
  inferFrameContext: true,
  checkPermissionBounds: false,
  checkGhostCalls: true,
};

/** `holdfast verifast`, before its flags. */
export const VERIFAST: Semantics = {
  checkOverflow: true,
  checkCasts: false,
  checkArrayStores: false,
  checkGhostTypes: false,
  checkThrows: false,
  missingContract: "skip",
  inheritPredicateMethods: false,
  allowAssume: false,
  undeclaredExceptions: true,
  checkReturns: true,
  exactFloats: false,
  inferFrameContext: true,
  checkPermissionBounds: false,
  checkGhostCalls: true,
};

/** `holdfast verify` on VerCors' dialect, where a method throws only what its contract lists. */
export const STRICT_VERCORS: Semantics = { ...STRICT, undeclaredExceptions: false };

/** `holdfast vercors`. */
export const VERCORS: Semantics = {
  ...STRICT_VERCORS,
  checkOverflow: false,
  checkArrayStores: false,
  checkReturns: false,
  exactFloats: true,
  checkPermissionBounds: true,
  checkGhostCalls: false,
};
