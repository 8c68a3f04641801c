//! The lock that a `@GuardedBy` annotation names.

use super::heap::{Heap, Obj, Term};
use super::pairs::{Lock, LockKind};
use crate::lift::ir::Access;
use crate::name::Name;
use crate::program::{Code, simple_name};

impl Heap<'_> {
    /// `text` is such as `this`, `lock`, `this.a.lock`, `Pool.class`, `Pool.LOCK` or `Outer.this`.
    pub(super) fn guard(&mut self, code: Code<'_>, this: Option<Obj>, text: &str) -> Option<Lock> {
        let program = self.program;
        let mut parts =
            text.trim().trim_end_matches("()").split('.').map(|part| part.trim_end_matches("()")).peekable();
        let scopes = self.enclosing_scopes(code, this);
        let is_called = |class: Name, name: &str| simple_name(&class) == name;
        let named_scope =
            parts.peek().and_then(|&name| scopes.iter().position(|&(class, _)| is_called(class, name)));
        let scopes = &scopes[named_scope.inspect(|_| _ = parts.next()).unwrap_or(0)..];
        let mut object = match parts.next()? {
            "this" | "itself" => scopes[0].1?,
            "class" => self.intern(Term::Class(scopes[0].0)),
            name => scopes.iter().find_map(|&(class, this)| self.member(class, this, name))?,
        };
        let mut kind = None;
        for name in parts {
            let class = self.type_of(object)?;
            match self.member(class, Some(object), name) {
                Some(member) => object = member,
                None => kind = Some(LockKind::Exclusive),
            }
        }
        let is_explicit = self.type_of(object).is_some_and(|class| program.is_lock_type(class));
        Some(match kind.or(is_explicit.then_some(LockKind::Exclusive)) {
            Some(kind) => self.explicit_lock(object, kind),
            None => Lock { object, kind: LockKind::Monitor },
        })
    }

    /// The method's class and those around it, each with its instance if the method has one.
    fn enclosing_scopes(&mut self, code: Code<'_>, this: Option<Obj>) -> Vec<(Name, Option<Obj>)> {
        let program = self.program;
        let mut scopes = vec![(code.class_name(), this)];
        while let Some(&(class, this)) = scopes.last()
            && let Some((outer, _)) = class.rsplit_once('$')
        {
            let outer = Name::from(outer);
            let fields = program.class_named(class).map_or(&[][..], |class| &program.class(class).fields);
            let link = fields
                .iter()
                .find(|field| field.name.starts_with("this$"))
                .and_then(|field| program.field_named(class, field.name));
            scopes.push((outer, this.zip(link).map(|(this, link)| self.field(this, link))));
        }
        scopes
    }

    fn member(&mut self, class: Name, this: Option<Obj>, name: &str) -> Option<Obj> {
        let field = self.program.field_named(class, Name::from_existing(name)?)?;
        match self.program.field(field).access.contains(Access::STATIC) {
            true => Some(self.static_field(field)),
            false => Some(self.field(this?, field)),
        }
    }
}
