//! The time that a run is told.

use listlens_tex::engine::Clock;

/// The local time, or `SOURCE_DATE_EPOCH` in UTC.
#[cfg(not(target_arch = "wasm32"))]
pub fn now() -> Clock {
    if let Some(seconds) = std::env::var("SOURCE_DATE_EPOCH").ok().and_then(|text| text.trim().parse().ok()) {
        return Clock { seconds, utc_offset_minutes: 0 };
    }
    let now = chrono::Local::now();
    Clock { seconds: now.timestamp(), utc_offset_minutes: now.offset().local_minus_utc() / 60 }
}

/// A browser's comes through [`crate::TexLive::with_clock`].
#[cfg(target_arch = "wasm32")]
pub fn now() -> Clock {
    Clock { seconds: 0, utc_offset_minutes: 0 }
}
