//! VF files, in which each character is a little DVI program over other fonts.

use std::collections::HashMap;

use listlens_tex::font::scale;
use listlens_tex::units::Scaled;

use crate::bytes::Bytes;

const LONG_PACKET: u8 = 242;
const PREAMBLE: u8 = 247;
const VERSION: u8 = 202;
const POSTAMBLE: u8 = 248;

pub struct VirtualFont {
    /// The first is current at the start of a packet.
    pub fonts: Vec<LocalFont>,
    pub packets: HashMap<u8, Vec<u8>>,
}

pub struct LocalFont {
    pub number: u32,
    pub name: String,
    /// As a share of the virtual font's size.
    pub size: i32,
}

/// Lengths are scaled to the virtual font's size.
#[derive(Clone, Copy)]
pub enum Command {
    Character { code: u32, advances: bool },
    Rule { height: Scaled, width: Scaled, advances: bool },
    Right(Scaled),
    Down(Scaled),
    Push,
    Pop,
    Font(u32),
    Nothing,
}

impl VirtualFont {
    pub fn read(file: &[u8]) -> Option<Self> {
        let mut bytes = Bytes(file.strip_prefix(&[PREAMBLE, VERSION])?);
        let comment_length = bytes.byte()?;
        bytes.take(usize::from(comment_length) + 8)?;
        let (mut fonts, mut packets) = (Vec::new(), HashMap::new());
        loop {
            let (length, code, width_bytes) = match bytes.byte()? {
                POSTAMBLE => return Some(Self { fonts, packets }),
                definition @ 243..=246 => {
                    fonts.push(local_font(&mut bytes, definition - 242)?);
                    continue;
                }
                LONG_PACKET => (bytes.unsigned(4)?, bytes.unsigned(4)?, 4),
                length @ ..LONG_PACKET => (length.into(), bytes.unsigned(1)?, 3),
                _ => return None,
            };
            bytes.take(width_bytes)?;
            packets.insert(u8::try_from(code).ok()?, bytes.take(length as usize)?.to_vec());
        }
    }
}

fn local_font(bytes: &mut Bytes, number_bytes: u8) -> Option<LocalFont> {
    let (number, _checksum, size) = (bytes.unsigned(number_bytes)?, bytes.take(4)?, bytes.signed(4)?);
    let (_design_size, folder_length, name_length) = (bytes.take(4)?, bytes.byte()?, bytes.byte()?);
    bytes.take(folder_length.into())?;
    Some(LocalFont { number, size, name: String::from_utf8_lossy(bytes.take(name_length.into())?).into() })
}

/// Reads a packet's commands (§585), and keeps the four registers that abbreviate moves.
pub struct Packet<'a> {
    bytes: Bytes<'a>,
    size: Scaled,
    registers: [Scaled; 4],
    saved: Vec<[Scaled; 4]>,
}

impl<'a> Packet<'a> {
    pub fn new(packet: &'a [u8], size: Scaled) -> Self {
        Self { bytes: Bytes(packet), size, registers: Default::default(), saved: Vec::new() }
    }

    fn length(&mut self, count: u8) -> Option<Scaled> {
        Some(scale(self.bytes.signed(count)?.to_be_bytes(), self.size))
    }

    fn register(&mut self, index: usize, count: u8) -> Option<Scaled> {
        if count > 0 {
            self.registers[index] = self.length(count)?;
        }
        Some(self.registers[index])
    }
}

impl Iterator for Packet<'_> {
    type Item = Command;

    fn next(&mut self) -> Option<Command> {
        let op = self.bytes.byte()?;
        Some(match op {
            0..=127 => Command::Character { code: op.into(), advances: true },
            128..=131 => Command::Character { code: self.bytes.unsigned(op - 127)?, advances: true },
            133..=136 => Command::Character { code: self.bytes.unsigned(op - 132)?, advances: false },
            132 | 137 => Command::Rule { height: self.length(4)?, width: self.length(4)?, advances: op == 132 },
            141 => {
                self.saved.push(self.registers);
                Command::Push
            }
            142 => {
                self.registers = self.saved.pop()?;
                Command::Pop
            }
            143..=146 => Command::Right(self.length(op - 142)?),
            147..=151 => Command::Right(self.register(0, op - 147)?),
            152..=156 => Command::Right(self.register(1, op - 152)?),
            157..=160 => Command::Down(self.length(op - 156)?),
            161..=165 => Command::Down(self.register(2, op - 161)?),
            166..=170 => Command::Down(self.register(3, op - 166)?),
            171..=234 => Command::Font(u32::from(op - 171)),
            235..=238 => Command::Font(self.bytes.unsigned(op - 234)?),
            239..=242 => {
                let special_length = self.bytes.unsigned(op - 238)?;
                self.bytes.take(special_length as usize).map(|_| Command::Nothing)?
            }
            _ => Command::Nothing,
        })
    }
}
