//! Reads and lifts the classes, and accounts for each one that is left out.

use std::path::PathBuf;

use anyhow::{Result, bail};

use crate::finding::{Notice, NoticeKind};
use crate::input::{self, Origin};
use crate::lift::ir::Class;
use crate::lift::lift;
use crate::name::NameMap;
use crate::program::Loaded;

/// The first class of each name wins, and the inputs come before the classpath.
pub fn classes(
    paths: &[PathBuf],
    classpath: &[PathBuf],
    on_class: &(dyn Fn() + Sync),
) -> Result<(Vec<Loaded>, Vec<Notice>)> {
    let decode = |bytes: &[u8]| {
        on_class();
        lift(bytes)
    };
    let (mut classes, mut notices, mut repeats) = (Vec::<Loaded>::new(), Vec::new(), Vec::new());
    let (mut first, mut modules) = (NameMap::default(), Vec::new());
    for (paths, in_inputs) in
        [(paths, true), (classpath, false)].into_iter().filter(|(paths, _)| !paths.is_empty())
    {
        let found = input::read(paths, &decode)?;
        notices.extend(found.notices);
        for (origin, lifted) in found.classes {
            match lifted {
                Err(error) => notices.push(Notice {
                    kind: NoticeKind::SkippedClass,
                    message: format!("skipped {origin}: {error:#}"),
                }),
                Ok(Class { module: Some(module), .. }) => modules.push((module, origin)),
                Ok(class) if let Some(&kept) = first.get(&class.name) => {
                    repeats.extend(in_inputs.then_some((kept, origin)))
                }
                Ok(class) => {
                    first.insert(class.name, classes.len());
                    classes.push(Loaded { class, origin, in_inputs, is_unexported: false });
                }
            }
        }
        if classes.is_empty() {
            let names: Vec<String> = paths.iter().map(|path| path.display().to_string()).collect();
            match notices.iter().find(|notice| notice.kind == NoticeKind::SkippedClass) {
                Some(skipped) => bail!("no readable class in {}: {}", names.join(", "), skipped.message),
                None => bail!("no class found in {}", names.join(", ")),
            }
        }
    }
    for (module, of_module) in &modules {
        let is_beside = |origin: &Origin| {
            origin.file == of_module.file || (origin.entry.is_none() && of_module.entry.is_none())
        };
        for loaded in
            classes.iter_mut().filter(|loaded| module.hides(&loaded.class.name) && is_beside(&loaded.origin))
        {
            loaded.is_unexported = true;
        }
    }
    if let Some((kept, origin)) = repeats.first() {
        let Loaded { class, origin: kept, .. } = &classes[*kept];
        let others = if repeats.len() > 1 {
            format!("; likewise {} more classes", repeats.len() - 1)
        } else {
            String::new()
        };
        let message =
            format!("the class {} occurs more than once: used {kept}, not {origin}{others}", class.name);
        notices.push(Notice { kind: NoticeKind::Note, message });
    }
    Ok((classes, notices))
}
