//! Reads and lifts the classes, and accounts for each one that is left out.

use std::path::PathBuf;

use anyhow::{Result, bail};

use crate::finding::{Notice, NoticeKind};
use crate::input::{self, Origin};
use crate::lift::lift;
use crate::lift::module::Module;
use crate::mapping::Mapping;
use crate::name::NameMap;
use crate::program::Loaded;

/// The first class of each name wins, and the inputs come before the classpath.
pub fn classes(
    paths: &[PathBuf],
    classpath: &[PathBuf],
    mapping: Option<&Mapping>,
    on_class: &(dyn Fn() + Sync),
) -> Result<(Vec<Loaded>, Vec<Notice>)> {
    let decode = |bytes: &[u8]| {
        on_class();
        lift(bytes, mapping)
    };
    let (mut classes, mut notices, mut repeats) = (Vec::<Loaded>::new(), Vec::new(), Vec::new());
    let (mut first, mut modules) = (NameMap::default(), Vec::new());
    for (paths, in_inputs) in
        [(paths, true), (classpath, false)].into_iter().filter(|(paths, _)| !paths.is_empty())
    {
        let found = input::read(paths, in_inputs, &decode)?;
        notices.extend(found.notices);
        classes.reserve(found.classes.len());
        for (origin, lifted) in found.classes {
            match lifted {
                Err(error) => notices.push(Notice {
                    kind: NoticeKind::SkippedClass,
                    message: format!("skipped {origin}: {error:#}"),
                }),
                Ok(class) if class.module.is_some() => modules.extend(class.module.map(|it| (it, origin))),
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
    modules.iter().for_each(|(module, origin)| mark_unexported(&mut classes, module, origin));
    notices.extend(note_of_repeats(&classes, &repeats));
    notices.extend(mapping.and_then(|mapping| warning_of_misfit(mapping, &classes)));
    Ok((classes, notices))
}

fn warning_of_misfit(mapping: &Mapping, classes: &[Loaded]) -> Option<Notice> {
    classes.iter().all(|loaded| mapping.class(&loaded.class.name).is_none()).then(|| Notice {
        kind: NoticeKind::Warning,
        message: "the mapping names none of the classes; is it from another build?".into(),
    })
}

/// A module speaks for the classes of its own archive, or for all that are loose if it is.
fn mark_unexported(classes: &mut [Loaded], module: &Module, of_module: &Origin) {
    for loaded in classes {
        let Origin { file, entry } = &loaded.origin;
        let is_beside = || *file == of_module.file || (entry.is_none() && of_module.entry.is_none());
        loaded.is_unexported |= module.hides(&loaded.class.name) && is_beside();
    }
}

/// Each repeat has the place of the class that was kept.
fn note_of_repeats(classes: &[Loaded], repeats: &[(usize, Origin)]) -> Option<Notice> {
    let ((kept, origin), others) = repeats.split_first()?;
    let Loaded { class, origin: kept, .. } = &classes[*kept];
    let mut message = format!("the class {} occurs more than once: used {kept}, not {origin}", class.name);
    if !others.is_empty() {
        message += &format!("; likewise {} more classes", others.len());
    }
    Some(Notice { kind: NoticeKind::Note, message })
}
