//! The lean core is what an embedded element downloads first: the kernel and the classes, without formulas,
//! tables, packages or error messages. It never sets anything differently. Where it would need what it lacks it
//! traps, and the script repeats the call on the full core.

/// The commands that the lean core lacks, one a line. Only its build sets this, from the full core's own list.
pub const LACKING: Option<&str> = option_env!("LISTLENS_LEAN_LACKS");

pub const IS_LEAN: bool = LACKING.is_some();

/// In the lean core this never returns, so the compiler leaves out all that follows it.
#[inline(always)]
pub fn needs_full_core() {
    if IS_LEAN {
        std::process::abort();
    }
}

/// For a field that only the real LaTeX fills, so that the lean core has no code to send it.
#[inline(always)]
pub fn is_absent<T>(field: &Option<T>) -> bool {
    IS_LEAN || field.is_none()
}
