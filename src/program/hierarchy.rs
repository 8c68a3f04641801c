//! Which types extend which, from the classes and, where those are missing, from the models.

use rayon::prelude::*;
use ustr::{Ustr, UstrMap, UstrSet};

use super::{ClassId, Loaded};
use crate::limits::SUPERTYPES;
use crate::models::ClassModel;

pub struct Hierarchy {
    supertypes: UstrMap<Box<[Ustr]>>,
    subtypes: UstrMap<Vec<ClassId>>,
    general: UstrSet,
    unchecked: [Ustr; 2],
    pub root: Ustr,
    pub throwable: Ustr,
}

impl Hierarchy {
    pub(super) fn new(classes: &[Loaded], models: &[ClassModel]) -> Hierarchy {
        let root = Ustr::from("java.lang.Object");
        let mut direct = UstrMap::<Vec<Ustr>>::default();
        let mut general = UstrSet::from_iter([root]);
        for Loaded { class, .. } in classes {
            direct.insert(class.name, class.superclass.iter().chain(&class.interfaces).copied().collect());
        }
        for model in models {
            for name in model.name.0.iter().map(|name| Ustr::from(name)) {
                direct.entry(name).or_default().extend(model.extends.0.iter().map(|name| Ustr::from(name)));
                general.extend(model.general.then_some(name));
            }
        }
        let supertypes: UstrMap<_> =
            direct.par_iter().map(|(&name, _)| (name, all_above(name, root, &direct))).collect();
        let mut subtypes = UstrMap::<Vec<ClassId>>::default();
        for (id, Loaded { class, .. }) in (0..).zip(classes) {
            for &above in &supertypes[&class.name] {
                subtypes.entry(above).or_default().push(ClassId(id));
            }
        }
        let unchecked = ["java.lang.RuntimeException", "java.lang.Error"].map(Ustr::from);
        Hierarchy {
            supertypes,
            subtypes,
            general,
            unchecked,
            root,
            throwable: Ustr::from("java.lang.Throwable"),
        }
    }

    /// The type itself, its superclasses from the nearest, then its interfaces, and last the root.
    pub fn supertypes(&self, name: Ustr) -> impl Iterator<Item = Ustr> + Clone + '_ {
        let known = self.supertypes.get(&name);
        let unknown = (known.is_none() && name != self.root).then_some(name);
        known.into_iter().flatten().copied().chain(unknown).chain([self.root])
    }

    /// The loaded classes that are of this type, itself included. None for the root.
    pub fn subtypes(&self, name: Ustr) -> &[ClassId] {
        self.subtypes.get(&name).map_or(&[], Vec::as_slice)
    }

    pub fn is_subtype(&self, name: Ustr, of: Ustr) -> bool {
        name == of || of == self.root || self.supertypes.get(&name).is_some_and(|above| above.contains(&of))
    }

    /// Whether one of the two is a subtype of the other.
    pub fn are_related(&self, a: Ustr, b: Ustr) -> bool {
        self.is_subtype(a, b) || self.is_subtype(b, a)
    }

    pub fn is_unchecked(&self, exception: Ustr) -> bool {
        self.unchecked.iter().any(|&base| self.is_subtype(exception, base))
    }

    /// Whether so many unrelated objects have this type that it says nothing about one.
    pub fn is_general(&self, name: Ustr) -> bool {
        self.general.contains(&name) || name.starts_with('[')
    }
}

fn all_above(name: Ustr, root: Ustr, direct: &UstrMap<Vec<Ustr>>) -> Box<[Ustr]> {
    let mut found = Vec::new();
    let add = |found: &mut Vec<Ustr>, name: Ustr| {
        let is_new = name != root && found.len() < SUPERTYPES && !found.contains(&name);
        found.extend(is_new.then_some(name));
        is_new
    };
    let mut class = Some(name);
    while let Some(next) = class.filter(|&next| add(&mut found, next)) {
        class = direct.get(&next).and_then(|above| above.first().copied());
    }
    let mut expanded = 0;
    while let Some(next) = found.get(expanded) {
        for &above in direct.get(next).into_iter().flatten() {
            add(&mut found, above);
        }
        expanded += 1;
    }
    found.into()
}
