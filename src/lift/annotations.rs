//! Annotations, of which only the name and the strings of `value` are kept.

use anyhow::{Result, bail};

use super::bytes::Bytes;
use super::class_file::decoded;
use super::ir::Annotation;
use super::kotlin::Metadata;
use super::pool::Pool;
use crate::limits::ANNOTATION_NESTING;
use crate::name::Name;

const TEXT_ELEMENTS: [&str; 2] = ["()Ljava/lang/String;", "()[Ljava/lang/String;"];

/// Adds what the attribute holds, if it is one of the four that hold annotations.
pub fn read(name: &[u8], content: &[u8], pool: &mut Pool<'_>, into: &mut Vec<Annotation>) -> Result<()> {
    let bytes = &mut Bytes(content);
    match name {
        b"RuntimeVisibleAnnotations" | b"RuntimeInvisibleAnnotations" => list(bytes, None, pool, into),
        b"RuntimeVisibleParameterAnnotations" | b"RuntimeInvisibleParameterAnnotations" => {
            (0..bytes.u8()?).try_for_each(|parameter| list(bytes, Some(parameter), pool, into))
        }
        _ => Ok(()),
    }
}

/// `None` unless a class's annotations say that kotlinc made it.
pub fn kotlin_metadata(content: &[u8], pool: &mut Pool<'_>) -> Result<Option<Metadata>> {
    let bytes = &mut Bytes(content);
    for _ in 0..bytes.u16()? {
        let descriptor = pool.constants.raw_text(bytes.u16()?)?;
        // Shading moves the annotation into another package.
        let is_metadata = descriptor == b"Lkotlin/Metadata;" || descriptor.ends_with(b"/kotlin/Metadata;");
        let (mut data, mut names): (&[_], &[_]) = (&[], &[]);
        for _ in 0..bytes.u16()? {
            match (pool.constants.raw_text(bytes.u16()?)?, bytes.0) {
                (b"d1", [b'[', rest @ ..]) if is_metadata => data = Bytes(rest).rows::<3>()?,
                (b"d2", [b'[', rest @ ..]) if is_metadata => names = Bytes(rest).rows::<3>()?,
                _ => {}
            }
            element(bytes, pool, 0, false, &mut Vec::new())?;
        }
        if is_metadata {
            let text =
                |&[_tag, high, low]: &[u8; 3]| pool.constants.text(u16::from_be_bytes([high, low])).ok();
            let data: String = data.iter().map_while(text).collect();
            let name_at = |index: u32| Some(Name::from(&*text(names.get(index as usize)?)?));
            return Ok(Some(Metadata::parse(data.chars(), name_at)));
        }
    }
    Ok(None)
}

fn list(
    bytes: &mut Bytes<'_>,
    parameter: Option<u8>,
    pool: &mut Pool<'_>,
    into: &mut Vec<Annotation>,
) -> Result<()> {
    for _ in 0..bytes.u16()? {
        let descriptor = pool.constants.text(bytes.u16()?)?;
        let name = descriptor.strip_prefix('L').unwrap_or(&descriptor).trim_end_matches(';');
        let minified = pool.mapping.map(|mapping| (mapping, name.replace('/', ".")));
        let name = minified.as_ref().and_then(|(mapping, class)| mapping.class(class)).unwrap_or(name);
        let is_value = |key: &[u8]| {
            let original = minified.as_ref().and_then(|(mapping, class)| {
                TEXT_ELEMENTS.iter().find_map(|descriptor| mapping.method(class, &decoded(key), descriptor))
            });
            original.map_or(key, str::as_bytes) == b"value"
        };
        let mut values = Vec::new();
        elements(bytes, pool, 0, &is_value, &mut values)?;
        let name = Name::from(name.rsplit(['/', '.', '$']).next().unwrap_or(name));
        into.push(Annotation { name, values, parameter });
    }
    Ok(())
}

fn elements(
    bytes: &mut Bytes<'_>,
    pool: &mut Pool<'_>,
    depth: usize,
    is_kept: &dyn Fn(&[u8]) -> bool,
    values: &mut Vec<Name>,
) -> Result<()> {
    for _ in 0..bytes.u16()? {
        let keep = is_kept(pool.constants.raw_text(bytes.u16()?)?);
        element(bytes, pool, depth, keep, values)?;
    }
    Ok(())
}

fn element(
    bytes: &mut Bytes<'_>,
    pool: &mut Pool<'_>,
    depth: usize,
    keep: bool,
    values: &mut Vec<Name>,
) -> Result<()> {
    if depth > ANNOTATION_NESTING {
        bail!("annotations are nested more than {ANNOTATION_NESTING} deep");
    }
    match bytes.u8()? {
        b's' if keep => values.push(pool.text(bytes.u16()?)?),
        b'B' | b'C' | b'D' | b'F' | b'I' | b'J' | b'S' | b'Z' | b's' | b'c' => drop(bytes.u16()?),
        b'e' => drop(bytes.i32()?),
        b'@' => {
            bytes.u16()?;
            elements(bytes, pool, depth + 1, &|_| false, values)?;
        }
        b'[' => (0..bytes.u16()?).try_for_each(|_| element(bytes, pool, depth + 1, keep, values))?,
        tag => bail!("an annotation has the unknown tag {tag}"),
    }
    Ok(())
}
