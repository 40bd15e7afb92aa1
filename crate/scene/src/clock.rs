//! The time that the built-in is told.

#[cfg(all(target_arch = "wasm32", feature = "wasm"))]
pub fn seconds_since_1970() -> u32 {
    (js_sys::Date::now() / 1000.0) as u32
}

#[cfg(all(target_arch = "wasm32", not(feature = "wasm")))]
pub fn seconds_since_1970() -> u32 {
    0
}

/// `SOURCE_DATE_EPOCH` fixes it.
#[cfg(not(target_arch = "wasm32"))]
pub fn seconds_since_1970() -> u32 {
    let fixed = std::env::var("SOURCE_DATE_EPOCH").ok().and_then(|text| text.trim().parse().ok());
    fixed.unwrap_or_else(|| std::time::UNIX_EPOCH.elapsed().map_or(0, |time| time.as_secs() as u32))
}
