//! What a `module-info` class says about its module's packages.

use anyhow::{Result, bail};

use super::bytes::Bytes;
use super::class_file::{Constant, Constants};

pub struct Module {
    pub name: String,
    /// The packages that any other module can use, dotted.
    pub exports: Vec<String>,
}

pub fn read(attribute: &[u8], constants: &Constants<'_>) -> Result<Module> {
    let text = |index| match constants.get(index)? {
        Constant::ModuleOrPackage(name) => constants.text(name),
        _ => bail!("constant {index} is no module or package"),
    };
    let bytes = &mut Bytes(attribute);
    let name = text(bytes.u16()?)?.into_owned();
    let (_flags_and_version, _requirements) = (bytes.i32()?, bytes.rows::<6>()?);
    let mut exports = Vec::new();
    for _ in 0..bytes.u16()? {
        let (package, _flags, friends) = (bytes.u16()?, bytes.u16()?, bytes.rows::<2>()?);
        if friends.is_empty() {
            exports.push(text(package)?.replace('/', "."));
        }
    }
    Ok(Module { name, exports })
}

impl Module {
    /// A module that exports nothing is an application, with no inside and outside. And a fat JAR has
    /// the `module-info` of just one of its libraries, so it only speaks for packages under its name.
    /// `original` is the class's name before it was minified; a minifier may or may not adapt the exports.
    pub fn hides(&self, class: &str, original: &str) -> bool {
        let is_exported = |class: &str| {
            let package = class.rsplit_once('.').map_or("", |(package, _)| package);
            self.exports.iter().any(|exported| exported == package)
        };
        let is_own = original.strip_prefix(&self.name).is_some_and(|rest| rest.starts_with('.'));
        is_own && !self.exports.is_empty() && !is_exported(class) && !is_exported(original)
    }
}
