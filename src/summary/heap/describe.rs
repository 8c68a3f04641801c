//! Access paths as text.

use super::{Heap, Number, Obj, Term};
use crate::lift::ir::Value;
use crate::name::Name;
use crate::program::simple_name;

impl Heap<'_> {
    /// With `by_type`, a root is called by its class, which reads better where threads are compared.
    pub fn describe(&mut self, obj: Obj, by_type: bool) -> String {
        let program = self.program;
        let class = |name: Name| simple_name(&name).to_owned();
        match self.term(obj) {
            Term::Unknown => "?".into(),
            Term::Null => "null".into(),
            Term::UiThread => "the UI thread".into(),
            Term::Shutdown => "JVM shutdown".into(),
            Term::Int(Number(int)) => int.to_string(),
            Term::Text(text) => format!("\"{text}\""),
            Term::Class(name) => format!("{}.class", class(name)),
            Term::This(owner, _) if by_type => class(program.class_name(owner)),
            Term::This(..) => "this".into(),
            Term::Param(method, index, _) => {
                match (index + u8::from(program.method(method).is_static()), by_type) {
                    (0, true) => class(program.class_name(program.owner(method))),
                    (0, false) => "this".into(),
                    (number, true) => format!("argument {number} of {}", program.method_label(method)),
                    (number, false) => format!("arg{}", number - 1),
                }
            }
            Term::Static(field) => {
                format!("{}.{}", class(program.field(field).owner), program.field(field).name)
            }
            Term::Field(base, field) if by_type && program.is_outer_instance(field) => {
                let outer = program.field(field).type_name().map_or(String::new(), class);
                match self.holder(base) {
                    Some(_) => format!("{}.{outer}.this", self.describe_holder(base, by_type)),
                    None => outer,
                }
            }
            Term::Field(base, field) => {
                format!("{}.{}", self.describe_holder(base, by_type), program.field(field).name)
            }
            Term::Element(base, index) => {
                let key = if self.is_constant(index) { self.describe(index, by_type) } else { String::new() };
                format!("{}[{key}]", self.describe_holder(base, by_type))
            }
            Term::Got(base, callee) => {
                format!("{}.{}()", self.describe_holder(base, by_type), program.callee(callee).member.name)
            }
            Term::As(inner, _) | Term::OrNull(inner) | Term::Room(inner) => self.describe(inner, by_type),
            Term::Local(..) if let Some(path) = self.as_wrapped(obj) => self.describe(path, by_type),
            Term::Local(env, value) => {
                let code = self.code(env);
                let Value::Result(made) = code.body.value(value) else {
                    let known =
                        self.type_of(obj).filter(|&name| by_type && !program.hierarchy.is_general(name));
                    return known
                        .map_or_else(|| format!("a variable of {}", program.method_label(code.id)), class);
                };
                match (code.method.variable_of(made.op), code.callee_at(made.op)) {
                    (Some(name), _) => name.to_string(),
                    (_, Some(callee)) => format!("{}.{}()", class(callee.member.owner), callee.member.name),
                    _ => format!("new {}", self.type_of(obj).map_or(String::new(), class)),
                }
            }
        }
    }

    /// A field's name after a phrase such as "argument 1 of Bank.pay" would read as part of the method's.
    fn describe_holder(&mut self, holder: Obj, by_type: bool) -> String {
        let text = self.describe(holder, by_type);
        if self.holder(holder).is_some() || !text.contains(' ') {
            return text;
        }
        match self.type_of(holder).filter(|&class| !self.program.hierarchy.is_general(class)) {
            Some(class) => simple_name(&class).to_owned(),
            None => format!("({text})"),
        }
    }
}
