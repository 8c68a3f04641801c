//! Reads and lifts the classes, and accounts for each one that is left out.

use std::collections::BTreeMap;
use std::path::PathBuf;

use anyhow::{Result, bail};

use crate::finding::{Notice, NoticeKind};
use crate::input::{self, Origin};
use crate::lift::lift;
use crate::lift::module::Module;
use crate::mapping::Mapping;
use crate::name::{Name, NameMap};
use crate::program::Loaded;

pub struct Classes {
    pub kept: Vec<Loaded>,
    /// Those that have the original name of one that is kept, and another name here.
    pub twins: Vec<Loaded>,
    pub notices: Vec<Notice>,
}

/// The first class of each original name wins, and the inputs come before the classpath.
pub fn classes(
    paths: &[PathBuf],
    classpath: &[PathBuf],
    mapping: Option<&Mapping>,
    on_class: &(dyn Fn() + Sync),
) -> Result<Classes> {
    let decode = |bytes: &[u8]| {
        on_class();
        lift(bytes, mapping)
    };
    let (mut classes, mut notices, mut repeats) = (Vec::<Loaded>::new(), Vec::new(), Vec::new());
    let (mut first, mut modules) = (NameMap::<usize>::default(), Vec::new());
    let (mut twins, mut fits) = (BTreeMap::new(), NameMap::<bool>::default());
    for (paths, in_inputs) in
        [(paths, true), (classpath, false)].into_iter().filter(|(paths, _)| !paths.is_empty())
    {
        let found = input::read(paths, in_inputs, &decode)?;
        notices.extend(found.notices);
        classes.reserve(found.classes.len());
        for (origin, lifted) in found.classes {
            if let Ok(class) = &lifted
                && let Some(is_fit) = mapping.and_then(|mapping| mapping.fits(class))
            {
                *fits.entry(class.name).or_default() |= is_fit;
            }
            match lifted {
                Err(error) => notices.push(Notice {
                    kind: NoticeKind::SkippedClass,
                    message: format!("skipped {origin}: {error:#}"),
                }),
                Ok(class) if class.module.is_some() => modules.extend(class.module.map(|it| (it, origin))),
                Ok(class) if let Some(&kept) = first.get(&original_name(class.name, mapping)) => {
                    repeats.extend(in_inputs.then(|| (kept, origin.clone())));
                    if class.name != classes[kept].class.name {
                        twins.entry(class.name).or_insert(Loaded {
                            class,
                            origin,
                            in_inputs,
                            is_unexported: false,
                        });
                    }
                }
                Ok(class) => {
                    first.insert(original_name(class.name, mapping), classes.len());
                    classes.push(Loaded { class, origin, in_inputs, is_unexported: false });
                }
            }
        }
        if classes.is_empty() {
            let names: Vec<String> = paths.iter().map(|path| path.display().to_string()).collect();
            let first = |kind| notices.iter().find(|notice| notice.kind == kind);
            match first(NoticeKind::SkippedClass).or(first(NoticeKind::Warning)) {
                Some(skipped) => bail!("no readable class in {}: {}", names.join(", "), skipped.message),
                None => bail!("no class found in {}", names.join(", ")),
            }
        }
    }
    modules.iter().for_each(|(module, origin)| mark_unexported(&mut classes, module, origin, mapping));
    notices.extend(note_of_repeats(&classes, &repeats, mapping));
    notices.extend(mapping.and_then(|_| warning_of_misfit(&fits)));
    Ok(Classes { kept: classes, twins: twins.into_values().collect(), notices })
}

fn original_name(class: Name, mapping: Option<&Mapping>) -> Name {
    mapping.map_or(class, |mapping| mapping.original_name(class))
}

/// `fits` has each class that the mapping lists, with whether some copy has the listed members.
fn warning_of_misfit(fits: &NameMap<bool>) -> Option<Notice> {
    /// R8 changes the types of some fields, so one class in so many may differ from its own mapping.
    const TOLERATED: usize = 4;
    let problem = match (fits.values().filter(|&&fits| !fits).count(), fits.len()) {
        (_, 0) => "names none of the classes".to_owned(),
        (odd, all) if odd * TOLERATED > all => format!("lists other members for {odd} of its {all} classes"),
        _ => return None,
    };
    let message = format!("the mapping {problem}; is it from another build?");
    Some(Notice { kind: NoticeKind::Warning, message })
}

/// A module speaks for the classes of its own archive, or for all that are loose if it is.
fn mark_unexported(classes: &mut [Loaded], module: &Module, of_module: &Origin, mapping: Option<&Mapping>) {
    for loaded in classes {
        let Origin { file, entry } = &loaded.origin;
        let is_beside = || *file == of_module.file || (entry.is_none() && of_module.entry.is_none());
        let name = loaded.class.name;
        loaded.is_unexported |= module.hides(&name, &original_name(name, mapping)) && is_beside();
    }
}

/// Each repeat has the place of the class that was kept.
fn note_of_repeats(
    classes: &[Loaded],
    repeats: &[(usize, Origin)],
    mapping: Option<&Mapping>,
) -> Option<Notice> {
    let ((kept, origin), others) = repeats.split_first()?;
    let Loaded { class, origin: kept, .. } = &classes[*kept];
    let name = original_name(class.name, mapping);
    let mut message = format!("the class {name} occurs more than once: used {kept}, not {origin}");
    if !others.is_empty() {
        message += &format!("; likewise {} more classes", others.len());
    }
    Some(Notice { kind: NoticeKind::Note, message })
}
