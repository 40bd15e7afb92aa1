//! The user's text: places in it, and what we have to say about them.

mod accented;
mod decode;
mod diagnostic;
mod length;
mod saving;
mod span;

pub use accented::{compose, decompose};
pub use decode::{DecodeError, clean, declaration, decode, decode_anyway, is_eight_bit, upper_half};
pub use diagnostic::{Diagnostic, Level};
pub use length::tidy_length;
pub use saving::fault_in_saving;
pub use span::{LineIndex, NOWHERE, Span};
