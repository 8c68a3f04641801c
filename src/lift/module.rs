//! What a `module-info` class says about its module's packages.

use anyhow::Result;
use noak::reader::AttributeContent;

use super::pool::text_of;

pub struct Module {
    pub name: String,
    /// The packages that any other module can use, dotted.
    pub exports: Vec<String>,
}

/// `None` for an ordinary class.
pub fn read(file: &noak::reader::Class<'_>) -> Result<Option<Module>> {
    let pool = file.pool();
    for attribute in file.attributes() {
        let attribute = attribute?;
        if pool.get(attribute.name())?.content.as_bytes() == b"Module"
            && let AttributeContent::Module(module) = attribute.read_content(pool)?
        {
            let mut exports = Vec::new();
            for export in module.exports() {
                let export = export?;
                if export.exports_to().iter().next().is_none() {
                    exports.push(text_of(pool.retrieve(export.index())?.name).replace('/', "."));
                }
            }
            return Ok(Some(Module {
                name: text_of(pool.retrieve(module.name())?.name).into_owned(),
                exports,
            }));
        }
    }
    Ok(None)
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
