//! The layout of a class file (JVMS 4): where its constants, members and attributes are.

use std::borrow::Cow;

use anyhow::{Result, anyhow, bail, ensure};

use super::bytes::{Bytes, word};

pub struct ClassFile<'a> {
    pub constants: Constants<'a>,
    pub access: u16,
    pub this_class: u16,
    pub superclass: Option<u16>,
    pub interfaces: &'a [[u8; 2]],
    pub fields: Vec<Member<'a>>,
    pub methods: Vec<Member<'a>>,
    pub attributes: Attributes<'a>,
}

pub struct Member<'a> {
    pub access: u16,
    pub name: u16,
    pub descriptor: u16,
    pub attributes: Attributes<'a>,
}

/// The `Code` attribute.
pub struct Code<'a> {
    pub stack_size: u16,
    pub local_count: u16,
    pub bytes: &'a [u8],
    pub handlers: &'a [[u8; 8]],
    pub attributes: Attributes<'a>,
}

/// Yields the constant of each one's name, and its content.
#[derive(Clone, Copy)]
pub struct Attributes<'a>(Bytes<'a>);

pub struct Constants<'a> {
    file: &'a [u8],
    /// By index: where its tag is. Zero for an index that has no constant.
    offsets: Vec<u32>,
    names_and_types: Vec<[u16; 2]>,
}

/// The numbers are indices of other constants.
pub enum Constant {
    Int(i64),
    Class(u16),
    String(u16),
    /// Its class, and its name and type.
    Field(u16, u16),
    Method(u16, u16),
    NameAndType(u16, u16),
    MethodHandle {
        kind: u8,
        member: u16,
    },
    MethodType(u16),
    CallSite {
        bootstrap: u16,
        name_and_type: u16,
    },
    /// One that a bootstrap method works out.
    Dynamic {
        bootstrap: u16,
    },
    ModuleOrPackage(u16),
    Other,
}

impl<'a> ClassFile<'a> {
    pub fn read(file: &'a [u8]) -> Result<Self> {
        let bytes = &mut Bytes(file);
        ensure!(bytes.take(8)?.starts_with(b"\xCA\xFE\xBA\xBE"), "it is not a class file");
        Ok(ClassFile {
            constants: Constants::read(file, bytes)?,
            access: bytes.u16()?,
            this_class: bytes.u16()?,
            superclass: Some(bytes.u16()?).filter(|&index| index != 0),
            interfaces: bytes.rows()?,
            fields: members(bytes)?,
            methods: members(bytes)?,
            attributes: Attributes::read(bytes)?,
        })
    }

    /// The constants with the names and descriptors of its own members, and of those that it names.
    pub fn member_texts(&self) -> impl Iterator<Item = u16> {
        let own = self.fields.iter().chain(&self.methods).map(|member| [member.name, member.descriptor]);
        own.chain(self.constants.names_and_types.iter().copied()).flatten()
    }
}

fn members<'a>(bytes: &mut Bytes<'a>) -> Result<Vec<Member<'a>>> {
    let count = bytes.u16()?;
    let mut members = Vec::with_capacity(count.into());
    for _ in 0..count {
        let (access, name, descriptor) = (bytes.u16()?, bytes.u16()?, bytes.u16()?);
        members.push(Member { access, name, descriptor, attributes: Attributes::read(bytes)? });
    }
    Ok(members)
}

impl<'a> Code<'a> {
    pub fn read(attribute: &'a [u8]) -> Result<Self> {
        let bytes = &mut Bytes(attribute);
        Ok(Code {
            stack_size: bytes.u16()?,
            local_count: bytes.u16()?,
            bytes: bytes.run()?,
            handlers: bytes.rows()?,
            attributes: Attributes::read(bytes)?,
        })
    }
}

impl<'a> Attributes<'a> {
    fn read(bytes: &mut Bytes<'a>) -> Result<Self> {
        let count = bytes.u16()?;
        let all = bytes.0;
        for _ in 0..count {
            bytes.u16()?;
            bytes.run()?;
        }
        Ok(Attributes(Bytes(&all[..all.len() - bytes.0.len()])))
    }
}

impl<'a> Iterator for Attributes<'a> {
    type Item = (u16, &'a [u8]);

    fn next(&mut self) -> Option<Self::Item> {
        if self.0.0.is_empty() {
            return None;
        }
        self.0.u16().ok().zip(self.0.run().ok())
    }
}

impl<'a> Constants<'a> {
    fn read(file: &'a [u8], bytes: &mut Bytes<'a>) -> Result<Self> {
        let mut offsets = vec![0; bytes.u16()?.into()];
        let (mut index, mut names_and_types) = (1, Vec::with_capacity(offsets.len() / 4));
        while let Some(offset) = offsets.get_mut(index) {
            *offset = (file.len() - bytes.0.len()) as u32;
            let len = match bytes.u8()? {
                1 => bytes.u16()?.into(),
                7 | 8 | 16 | 19 | 20 => 2,
                15 => 3,
                3 | 4 | 9..=11 | 17 | 18 => 4,
                12 => {
                    names_and_types.push([bytes.u16()?, bytes.u16()?]);
                    0
                }
                5 | 6 => {
                    index += 1;
                    8
                }
                tag => bail!("a constant has the unknown tag {tag}"),
            };
            bytes.take(len)?;
            index += 1;
        }
        Ok(Constants { file, offsets, names_and_types })
    }

    pub fn count(&self) -> usize {
        self.offsets.len()
    }

    #[inline(always)]
    pub fn get(&self, index: u16) -> Result<Constant> {
        let Some(&offset @ 1..) = self.offsets.get(usize::from(index)) else { return Err(missing(index)) };
        let (tag, data) = (self.file[offset as usize], &self.file[offset as usize + 1..]);
        Ok(match tag {
            3 => Constant::Int(Bytes(data).i32()?.into()),
            5 => Constant::Int(Bytes(data).i64()?),
            7 => Constant::Class(word(data, 0)),
            8 => Constant::String(word(data, 0)),
            9 => Constant::Field(word(data, 0), word(data, 1)),
            10 | 11 => Constant::Method(word(data, 0), word(data, 1)),
            12 => Constant::NameAndType(word(data, 0), word(data, 1)),
            15 => Constant::MethodHandle { kind: data[0], member: word(&data[1..], 0) },
            16 => Constant::MethodType(word(data, 0)),
            17 => Constant::Dynamic { bootstrap: word(data, 0) },
            18 => Constant::CallSite { bootstrap: word(data, 0), name_and_type: word(data, 1) },
            19 | 20 => Constant::ModuleOrPackage(word(data, 0)),
            _ => Constant::Other,
        })
    }

    /// In modified UTF-8.
    #[inline]
    pub fn raw_text(&self, index: u16) -> Result<&'a [u8]> {
        let entry = self.offsets.get(usize::from(index)).and_then(|&offset| self.file.get(offset as usize..));
        match entry {
            Some([1, high, low, text @ ..]) => Ok(&text[..u16::from_be_bytes([*high, *low]).into()]),
            _ => Err(self.no_text(index)),
        }
    }

    #[cold]
    fn no_text(&self, index: u16) -> anyhow::Error {
        self.get(index).err().unwrap_or_else(|| anyhow!("constant {index} is no text"))
    }

    pub fn text(&self, index: u16) -> Result<Cow<'a, str>> {
        self.raw_text(index).map(decoded)
    }
}

#[cold]
fn missing(index: u16) -> anyhow::Error {
    anyhow!("there is no constant {index}")
}

/// Modified UTF-8 spells UTF-16 units, and zero in two bytes (JVMS 4.4.7). What is malformed becomes U+FFFD.
pub fn decoded(mut text: &[u8]) -> Cow<'_, str> {
    if let Ok(plain) = str::from_utf8(text) {
        return plain.into();
    }
    let mut units = Vec::new();
    loop {
        let bits = |byte: u8, mask: u8| u16::from(byte & mask);
        let (unit, len) = match *text {
            [] => return String::from_utf16_lossy(&units).into(),
            [a @ ..=0x7F, ..] => (a.into(), 1),
            [a @ 0xC0..=0xDF, b, ..] => (bits(a, 0x1F) << 6 | bits(b, 0x3F), 2),
            [a @ 0xE0..=0xEF, b, c, ..] => (bits(a, 0x0F) << 12 | bits(b, 0x3F) << 6 | bits(c, 0x3F), 3),
            _ => (char::REPLACEMENT_CHARACTER as u16, 1),
        };
        units.push(unit);
        text = &text[len..];
    }
}

#[cfg(test)]
mod tests {
    use super::decoded;

    #[test]
    fn modified_utf8_is_decoded() {
        assert_eq!(decoded(b"caf\xC3\xA9\xC0\x80"), "café\0");
        assert_eq!(decoded(b"\xED\xA0\xBD\xED\xB8\x80"), "\u{1F600}");
        assert_eq!(decoded(b"\xED\xA0\xBDa\xFF\xC3"), "\u{FFFD}a\u{FFFD}\u{FFFD}");
    }
}
