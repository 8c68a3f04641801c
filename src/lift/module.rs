//! What a `module-info` class says about its module's packages.

use anyhow::Result;
use noak::reader::cpool::{self, ConstantPool, Index};

use super::bytes::Bytes;
use super::pool::text_of;

pub struct Module {
    pub name: String,
    /// The packages that any other module can use, dotted.
    pub exports: Vec<String>,
}

/// From the raw `Module` attribute, since the crate refuses one that gives no versions.
pub fn read<'a>(attribute: &[u8], pool: &ConstantPool<'a>) -> Result<Module> {
    let bytes = &mut Bytes(attribute);
    let name = text_of(pool.retrieve(Index::<cpool::Module<'a>>::new(bytes.u16()?)?)?.name).into_owned();
    let _flags_and_version = bytes.i32()?;
    const WORDS_PER_REQUIREMENT: usize = 3;
    skip_list(bytes, WORDS_PER_REQUIREMENT)?;
    let mut exports = Vec::new();
    for _ in 0..bytes.u16()? {
        let (package, _flags) = (Index::<cpool::Package<'a>>::new(bytes.u16()?)?, bytes.u16()?);
        let friends = skip_list(bytes, 1)?;
        if friends == 0 {
            exports.push(text_of(pool.retrieve(package)?.name).replace('/', "."));
        }
    }
    Ok(Module { name, exports })
}

/// Returns the list's length.
fn skip_list(bytes: &mut Bytes<'_>, words_per_item: usize) -> Result<usize> {
    let length = usize::from(bytes.u16()?);
    (0..length * words_per_item).try_for_each(|_| bytes.u16().map(drop))?;
    Ok(length)
}

impl Module {
    /// A module that exports nothing is an application, with no inside and outside. And a fat JAR has
    /// the `module-info` of just one of its libraries, so it only speaks for packages under its name.
    pub fn hides(&self, class: &str) -> bool {
        let package = class.rsplit_once('.').map_or("", |(package, _)| package);
        let is_own = class.strip_prefix(&self.name).is_some_and(|rest| rest.starts_with('.'));
        is_own && !self.exports.is_empty() && self.exports.iter().all(|exported| exported != package)
    }
}
