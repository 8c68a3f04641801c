//! What a serialiser reads of an object: its getters, and the objects that those return.

use super::{FieldId, MethodId, Program};
use crate::lift::descriptor;
use crate::lift::ir::{Access, Annotation};
use crate::models::{Meaning, Names};
use crate::name::{Name, NameSet};

pub struct Property {
    pub getter: MethodId,
    pub part: Option<Part>,
}

/// An object of the program's own that a getter returns.
#[derive(Clone, Copy)]
pub struct Part {
    pub field: FieldId,
    pub class: Name,
    /// The field holds an array or a collection of them.
    pub is_element: bool,
}

impl Program {
    /// The public methods with no parameter and one of the `names`, unless an annotation leaves them out.
    pub fn properties(&self, class: Name, names: &Names) -> Vec<Property> {
        let is_left_out = |annotations: &[Annotation]| {
            annotations.iter().any(|annotation| self.meaning(annotation) == Some(Meaning::NotSerialised))
        };
        let (mut properties, mut seen, mut left_out) = (Vec::new(), NameSet::default(), NameSet::default());
        for &getter in self.methods_named(class, names) {
            let code = self.code(getter);
            let is_getter = code.method.access & (Access::PUBLIC | Access::STATIC | Access::SYNTHETIC)
                == Access::PUBLIC
                && code.method.parameter_count == 1
                && descriptor::result(&code.method.descriptor) != "V";
            let field = code.body.returned().last().and_then(|value| self.field_behind(code, value, 1));
            if is_left_out(code.method.annotations())
                || field.is_some_and(|field| is_left_out(self.field_annotations(field)))
            {
                left_out.insert(code.method.name);
            } else if is_getter && seen.insert(code.method.name) {
                properties.push(Property { getter, part: field.and_then(|field| self.part_in(field)) });
            }
        }
        properties.retain(|property| !left_out.contains(&self.method_name(property.getter)));
        properties
    }

    fn part_in(&self, field: FieldId) -> Option<Part> {
        let is_own = |&class: &Name| self.class_named(class).is_some() && !self.hierarchy.is_general(class);
        if let Some(class) = self.field_type(field).filter(is_own) {
            return Some(Part { field, class, is_element: false });
        }
        let mut inserted = self.insertions(field).iter().flat_map(|site| {
            let code = self.code(site.method);
            code.inserted(site.op).filter_map(move |(value, _)| code.declared_type(value))
        });
        inserted.find(is_own).map(|class| Part { field, class, is_element: true })
    }
}
