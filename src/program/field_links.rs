//! Resolves the fields that code names.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::{ClassId, FieldId, Hierarchy, Loaded, Program, Table};
use crate::lift::descriptor;
use crate::lift::ir::{Access, Annotation, MemberRef};
use crate::name::Name;

pub(super) struct FieldLinks {
    /// Runs parallel to a class's [`crate::lift::ir::Refs`].
    pub of_class: Table<FieldId>,
    /// The declared ones in the order of their classes, then those of missing classes.
    pub all: Vec<FieldInfo>,
    /// By class, and one more for the end.
    first_field: Vec<u32>,
}

pub struct FieldInfo {
    pub owner: Name,
    pub name: Name,
    pub descriptor: Name,
    pub access: Access,
    /// `None` if the field's class is missing.
    pub class: Option<ClassId>,
}

impl FieldInfo {
    /// `None` for a primitive.
    pub fn type_name(&self) -> Option<Name> {
        descriptor::type_name(&self.descriptor)
    }
}

impl FieldLinks {
    pub fn new(classes: &[Loaded], hierarchy: &Hierarchy) -> FieldLinks {
        let count = classes.iter().map(|loaded| loaded.class.fields.len()).sum();
        let mut links =
            FieldLinks { of_class: Table::default(), all: Vec::with_capacity(count), first_field: vec![0] };
        for (id, Loaded { class, .. }) in (0..).map(ClassId).zip(classes) {
            links.all.extend(class.fields.iter().map(|field| FieldInfo {
                owner: class.name,
                name: field.name,
                descriptor: field.descriptor,
                access: field.access,
                class: Some(id),
            }));
            links.first_field.push(links.all.len() as u32);
        }
        let mut missing = FxHashMap::default();
        let link = |&MemberRef { owner, name, descriptor }: &MemberRef| {
            links.find(hierarchy, owner, name, Some(descriptor)).unwrap_or_else(|| {
                // An inherited field of a missing class is one field, whichever subclass names it.
                let is_missing = |&owner: &Name| hierarchy.class_named(owner).is_none();
                let owner = hierarchy.supertypes(owner).find(is_missing).unwrap_or(owner);
                *missing.entry((owner, name)).or_insert_with(|| {
                    links.all.push(FieldInfo {
                        owner,
                        name,
                        descriptor,
                        access: Access::PUBLIC,
                        class: None,
                    });
                    FieldId(links.all.len() as u32 - 1)
                })
            })
        };
        let of_class =
            Table::of_mapped_rows(classes.iter().map(|loaded| &loaded.class.refs.fields[..]), link);
        FieldLinks { of_class, ..links }
    }

    fn declared_in(&self, class: ClassId) -> Range<u32> {
        self.first_field[class.index()]..self.first_field[class.index() + 1]
    }

    fn find(
        &self,
        hierarchy: &Hierarchy,
        owner: Name,
        name: Name,
        descriptor: Option<Name>,
    ) -> Option<FieldId> {
        let is_it = |&id: &u32| {
            let field = &self.all[id as usize];
            field.name == name && descriptor.is_none_or(|descriptor| field.descriptor == descriptor)
        };
        hierarchy.loaded_supertypes(owner).find_map(|class| self.declared_in(class).find(is_it)).map(FieldId)
    }
}

impl Program {
    pub fn field(&self, field: FieldId) -> &FieldInfo {
        &self.fields.all[field.index()]
    }

    pub fn field_named(&self, owner: Name, name: Name) -> Option<FieldId> {
        self.fields.find(&self.hierarchy, owner, name, None)
    }

    /// Those of the class and of its loaded supertypes.
    pub fn instance_fields(&self, class: Name) -> impl Iterator<Item = FieldId> + '_ {
        let all = self.hierarchy.loaded_supertypes(class).flat_map(|it| self.fields.declared_in(it));
        all.map(FieldId).filter(|&field| !self.field(field).access.contains(Access::STATIC))
    }

    /// Empty if the class is no enum among the inputs.
    pub fn enum_constants(&self, class: Name) -> impl Iterator<Item = FieldId> + '_ {
        let own = self.class_named(class).into_iter().flat_map(|it| self.fields.declared_in(it));
        own.map(FieldId).filter(|&field| self.field(field).access.contains(Access::ENUM))
    }

    pub fn field_annotations(&self, field: FieldId) -> &[Annotation] {
        self.field(field).class.map_or(&[], |class| {
            &self.class(class).fields[(field.0 - self.fields.first_field[class.index()]) as usize].annotations
        })
    }
}
