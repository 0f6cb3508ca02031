export {
  emptySequence,
  eventually,
  immediately,
  type Sequence,
  type SequenceLink,
  type SequenceStatement,
  sequence,
} from './sequence.ts'
export { createVerifier, type Verdict, type Verifier, type VerifierOptions } from './verifier.ts'
