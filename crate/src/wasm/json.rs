//! Hands a large value over as JSON. For a scene, one parse is much quicker than a call for each of its fields.

use std::io::{self, Write};

use serde::Serialize;
use serde_json::ser::{Formatter, Serializer};
use wasm_bindgen::prelude::*;

pub fn through_json(value: &impl Serialize) -> JsValue {
    let mut text = Vec::with_capacity(1 << 15);
    value.serialize(&mut Serializer::with_formatter(&mut text, ExactPoints)).ok();
    js_sys::JSON::parse(str::from_utf8(&text).unwrap_or_default()).unwrap_throw()
}

/// Every fraction here is a number of scaled points, which sixteen decimals give exactly.
struct ExactPoints;

impl Formatter for ExactPoints {
    fn write_f64<W: ?Sized + Write>(&mut self, writer: &mut W, points: f64) -> io::Result<()> {
        let scaled = (points.abs() * 65536.0) as u32;
        writer.write_all(if points < 0.0 { b"-" } else { b"" })?;
        self.write_u32(writer, scaled >> 16)?;
        let (mut digits, mut length, mut rest) = ([b'.'; 17], 1, scaled & 0xffff);
        while rest != 0 {
            rest *= 10;
            digits[length] = b'0' + (rest >> 16) as u8;
            (length, rest) = (length + 1, rest & 0xffff);
        }
        writer.write_all(&digits[..if length > 1 { length } else { 0 }])
    }
}

#[test]
fn lengths_are_written_exactly() {
    for scaled in [0, 1, -1, 65_536, -98_304, 1_234_567, i32::MAX, i32::MIN] {
        let (points, mut text) = (f64::from(scaled) / 65536.0, Vec::new());
        ExactPoints.write_f64(&mut text, points).unwrap();
        assert_eq!(str::from_utf8(&text).unwrap().parse(), Ok(points));
    }
}
