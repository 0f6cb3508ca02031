// Its own types are a package apart, and leave out all that `RealPool` names.
declare module 'pg-pool' {
  const Pool: new (options: object, Client: unknown) => object
  export default Pool
}
