//! Hands a large value over as JSON. For a scene, one parse is much quicker than a call for each of its fields.

use std::io::{self, Write};

use serde::Serialize;
use serde_json::ser::{Formatter, Serializer};
use wasm_bindgen::prelude::*;

pub fn through_json(value: &impl Serialize) -> JsValue {
    let mut text = Vec::with_capacity(1 << 15);
    value.serialize(&mut Serializer::with_formatter(&mut text, ShortPoints)).ok();
    js_sys::JSON::parse(str::from_utf8(&text).unwrap_or_default()).unwrap_throw()
}

/// Every fraction here is a number of scaled points. Five decimals tell them apart, and are quick to parse.
struct ShortPoints;

impl Formatter for ShortPoints {
    fn write_f64<W: ?Sized + Write>(&mut self, writer: &mut W, points: f64) -> io::Result<()> {
        let scaled = (points.abs() * 65536.0) as u32;
        writer.write_all(if points < 0.0 { b"-" } else { b"" })?;
        self.write_u32(writer, scaled >> 16)?;
        let fraction = ((u64::from(scaled & 0xffff) * 100_000 + (1 << 15)) >> 16) as u32;
        if fraction == 0 {
            return Ok(());
        }
        let digit = |place: u32| b'0' + (fraction / place % 10) as u8;
        writer.write_all(&[b'.', digit(10_000), digit(1000), digit(100), digit(10), digit(1)])
    }
}

#[test]
fn lengths_keep_their_scaled_points() {
    for scaled in (-70_000..70_000).chain([1_234_567, i32::MAX, i32::MIN]) {
        let mut text = Vec::new();
        ShortPoints.write_f64(&mut text, f64::from(scaled) / 65536.0).unwrap();
        let points: f64 = str::from_utf8(&text).unwrap().parse().unwrap();
        assert_eq!((points * 65536.0).round(), f64::from(scaled));
    }
}
