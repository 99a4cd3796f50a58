// The types of shipped.generated.js, which scripts/build-idl.js writes. Each is a Model, as JSON.

/** From snapshot.json. */
export const SNAPSHOT: string;
/** From supplement.idl. */
export const SUPPLEMENT: string;
