//! Which types extend which, from the classes and, where those are missing, from the models.

use rayon::prelude::*;
use smallvec::SmallVec;

use super::{ClassId, Loaded, Table};
use crate::limits::SUPERTYPES;
use crate::models::ClassModel;
use crate::name::Name;

pub struct Hierarchy {
    /// By name: one more than its place among the types, or zero. The loaded classes come first, in their order.
    places: Vec<u32>,
    class_count: usize,
    /// The rest is by type.
    is_general: Vec<bool>,
    supertypes: Table<Name>,
    subtypes: Table<ClassId>,
    unchecked: [Name; 2],
}

impl Hierarchy {
    pub(super) fn new(classes: &[Loaded], models: &[ClassModel]) -> Hierarchy {
        let mut hierarchy = Hierarchy {
            places: Vec::new(),
            class_count: classes.len(),
            is_general: Vec::new(),
            supertypes: Table::default(),
            subtypes: Table::default(),
            unchecked: ["java.lang.RuntimeException", "java.lang.Error"].map(Name::from),
        };
        let mut types = Vec::new();
        for Loaded { class, .. } in classes {
            let place = hierarchy.add(class.name, &mut types);
            types[place].1.extend(class.superclass.iter().chain(class.interfaces.iter()).copied());
        }
        for model in models {
            for name in &model.name.texts {
                let place = hierarchy.add(name.into(), &mut types);
                types[place].1.extend(model.extends.texts.iter().map(Name::from));
                hierarchy.is_general[place] |= model.general;
            }
        }
        for above in types.iter().flat_map(|(_, direct)| direct.clone()).collect::<Vec<_>>() {
            hierarchy.add(above, &mut types);
        }
        let direct = |name| hierarchy.place(name).map_or(&[][..], |place| &types[place as usize].1);
        let above: Vec<_> = types.par_iter().map(|&(name, _)| all_above(name, &direct)).collect();
        hierarchy.supertypes = Table::of_rows(above.iter().map(|row| row.iter().copied()));
        let below = (0..classes.len())
            .flat_map(|class| above[class].iter().map(move |&name| (name, ClassId(class as u32))));
        hierarchy.subtypes =
            Table::new(types.len(), below.filter_map(|(name, class)| Some((hierarchy.place(name)?, class))));
        hierarchy
    }

    /// Returns the type's place in `types`, where each has its direct supertypes.
    fn add(&mut self, name: Name, types: &mut Vec<(Name, SmallVec<[Name; 4]>)>) -> usize {
        self.places.resize(self.places.len().max(name.index() + 1), 0);
        if self.places[name.index()] == 0 {
            types.push((name, SmallVec::new()));
            self.is_general.push(is_array(name));
            self.places[name.index()] = types.len() as u32;
        }
        self.places[name.index()] as usize - 1
    }

    fn place(&self, name: Name) -> Option<u32> {
        self.places.get(name.index())?.checked_sub(1)
    }

    pub(super) fn class_named(&self, name: Name) -> Option<ClassId> {
        self.place(name).filter(|&place| (place as usize) < self.class_count).map(ClassId)
    }

    /// The type itself, its superclasses from the nearest, then its interfaces, and last `Object`.
    pub fn supertypes(&self, name: Name) -> impl Iterator<Item = Name> + Clone + '_ {
        let known = self.place(name).map(|place| self.supertypes.get(place));
        let unknown = (known.is_none() && name != Name::OBJECT).then_some(name);
        known.unwrap_or_default().iter().copied().chain(unknown).chain([Name::OBJECT])
    }

    /// Those of [`Hierarchy::supertypes`] that are loaded.
    pub(super) fn loaded_supertypes(&self, name: Name) -> impl Iterator<Item = ClassId> + '_ {
        self.supertypes(name).filter_map(|above| self.class_named(above))
    }

    /// The loaded classes that are of this type, itself included. None for `Object`.
    pub fn subtypes(&self, name: Name) -> &[ClassId] {
        self.place(name).map_or(&[], |place| self.subtypes.get(place))
    }

    #[inline]
    pub fn is_subtype(&self, name: Name, of: Name) -> bool {
        name == of
            || of == Name::OBJECT
            || self.place(name).is_some_and(|place| self.supertypes.get(place).contains(&of))
    }

    /// Whether one of the two is a subtype of the other.
    pub fn are_related(&self, a: Name, b: Name) -> bool {
        self.is_subtype(a, b) || self.is_subtype(b, a)
    }

    pub fn is_unchecked(&self, exception: Name) -> bool {
        self.unchecked.iter().any(|&base| self.is_subtype(exception, base))
    }

    /// Whether so many unrelated objects have this type that it says nothing about one.
    #[inline]
    pub fn is_general(&self, name: Name) -> bool {
        name == Name::OBJECT
            || self.place(name).map_or_else(|| is_array(name), |place| self.is_general[place as usize])
    }
}

#[inline(never)]
fn is_array(name: Name) -> bool {
    name.starts_with('[')
}

fn all_above<'a>(name: Name, direct: &impl Fn(Name) -> &'a [Name]) -> Vec<Name> {
    let mut found = Vec::new();
    let add = |found: &mut Vec<Name>, name: Name| {
        let is_new = name != Name::OBJECT && found.len() < SUPERTYPES && !found.contains(&name);
        found.extend(is_new.then_some(name));
        is_new
    };
    let mut class = Some(name);
    while let Some(next) = class.filter(|&next| add(&mut found, next)) {
        class = direct(next).first().copied();
    }
    let mut expanded = 0;
    while let Some(&next) = found.get(expanded) {
        for &above in direct(next) {
            add(&mut found, above);
        }
        expanded += 1;
    }
    found
}
