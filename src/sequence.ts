export {
  createVerifier,
  emptySequence,
  eventually,
  immediately,
  type Sequence,
  type SequenceLink,
  type SequenceStatement,
  sequence,
  type Verdict,
  type Verifier,
  type VerifierOptions,
} from '@ts-sqlmock/sequence'
