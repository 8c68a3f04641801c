//! Facts about a field, from every write to it.

use std::sync::OnceLock;

use super::{CallForm, CallSite, Code, FieldId, MethodId, OpSite, Program};
use crate::lift::ir::{Access, Arithmetic, Invoke, Op, OpKind, Value, ValueId};
use crate::limits::{FIELD_WRITES, GUESSED_TARGETS};
use crate::name::Name;

#[derive(Debug, Default)]
pub struct FieldFacts {
    /// Only constructors or the class initialiser write it, apart from `null`.
    pub is_stable: bool,
    /// It only ever holds an object made for it, so it is no other such field's object.
    pub is_owned: bool,
    /// It is stable and holds a constructor's argument, which is older than its holder.
    pub is_injected: bool,
    /// It is final, and each write is of a new object.
    pub is_always_set: bool,
    is_confined: OnceLock<bool>,
    type_name: OnceLock<Option<Name>>,
}

impl Program {
    pub fn field_facts(&self, field: FieldId) -> &FieldFacts {
        self.field_facts[field.index()].get_or_init(|| self.find_field_facts(field))
    }

    /// Whether the field is owned and its object is reached only through it.
    pub fn is_confined(&self, field: FieldId) -> bool {
        let facts = self.field_facts(field);
        facts.is_owned && *facts.is_confined.get_or_init(|| self.fate_of_field(field, None).stays_here())
    }

    /// Whether the call is made on a confined field's object, which no entry point's `this` can be.
    pub fn is_on_confined_part(&self, call: CallSite) -> bool {
        call.form == CallForm::OnField && {
            let code = self.code(call.method);
            let is_virtual = matches!(code.body.op(call.op).kind, OpKind::Call(_, Invoke::Virtual));
            is_virtual
                && self
                    .field_read_by(code, code.operands(call.op)[0])
                    .is_some_and(|field| self.is_confined(field))
        }
    }

    /// Whether the field is owned, and no getter gives its object to outside code.
    pub fn is_kept_private(&self, field: FieldId) -> bool {
        let is_returned = |&(method, value): &(MethodId, ValueId)| {
            let body = &self.method(method).body;
            body.returned().any(|returned| body.uncast(returned) == value)
        };
        self.field_facts(field).is_owned
            && self.field(field).access.contains(Access::PRIVATE)
            && !self.reads(field).iter().any(is_returned)
    }

    /// Whether code in other packages can name the field, in its class or in a subclass.
    pub(super) fn is_visible_field(&self, field: FieldId) -> bool {
        let info = self.field(field);
        info.access.intersects(Access::VISIBLE)
            && (info.class.is_none()
                || self.hierarchy.subtypes(info.owner).iter().any(|&heir| self.is_visible(heir)))
    }

    /// Whether outside code can put any object in the field: itself, or by a constructor, a setter, a factory or a builder.
    pub fn is_set_by_users(&self, field: FieldId, depth: u8) -> bool {
        let is_passed_in =
            |&write: &OpSite| self.is_from_users(write, self.code(write.method).written(write.op), depth);
        self.field(field).access & (Access::PUBLIC | Access::FINAL) == Access::PUBLIC
            || self.writes(field).iter().take(GUESSED_TARGETS).any(is_passed_in)
    }

    /// `value` is an operand of the op at `site`.
    fn is_from_users(&self, site: OpSite, value: ValueId, depth: u8) -> bool {
        let code = self.code(site.method);
        // A factory that compares the keys of two objects puts them in order.
        if !code.body.block_at(site.op).is_unconditional()
            || code.body.ops.iter().any(|op| compares_keys(code, op))
        {
            return false;
        }
        if code.method.access.contains(Access::PUBLIC) && is_argument(code, value) {
            return true;
        }
        let Some(depth) = depth.checked_sub(1) else { return false };
        let is_passed_on = |call: OpSite, index: u8| {
            let caller = self.code(call.method);
            let argument = caller.passed_at(call.op, index);
            argument.is_some_and(|it| self.is_from_users(call, it, depth))
        };
        match code.body.value(code.body.uncast(value)) {
            Value::Param(index) if code.method.is_constructor() || code.method.is_static() => {
                self.callers(code.id).take(GUESSED_TARGETS).any(|call| is_passed_on(call, index))
            }
            // A builder's field, as against a link from one of the two objects to another.
            _ => self.field_read_by(code, value).is_some_and(|field| {
                self.field(field).type_name() != Some(self.field(field).owner)
                    && self.is_set_by_users(field, depth)
            }),
        }
    }

    /// The field that the value is, read directly, or by a plain getter or a compiler's accessor.
    pub fn field_read_by(&self, code: Code<'_>, value: ValueId) -> Option<FieldId> {
        match code.body.value(value) {
            Value::Field(_, field) | Value::Static(field) => Some(code.field(field)),
            Value::Result(call) if code.operands(call.op).len() == 1 => {
                let getter = self.code(code.callee_at(call.op)?.only_target()?);
                match getter.body.value(getter.body.returned().next().filter(|_| getter.body.ops.len() == 1)?)
                {
                    Value::Field(holder, field) if getter.body.value(holder) == Value::Param(0) => {
                        Some(getter.field(field))
                    }
                    _ => None,
                }
            }
            _ => None,
        }
    }

    /// Whether the compiler made the field for an inner object's enclosing one.
    pub fn is_outer_instance(&self, field: FieldId) -> bool {
        let field = self.field(field);
        field.access.contains(Access::SYNTHETIC) && field.name.starts_with("this$")
    }

    /// Whether kotlinc made the field for the receiver of a suspending lambda.
    pub fn is_coroutine_receiver(&self, field: FieldId) -> bool {
        let field = self.field(field);
        field.access.contains(Access::SYNTHETIC) && field.name == "L$0"
    }

    pub fn is_constant(&self, field: FieldId) -> bool {
        self.field(field).access.contains(Access::STATIC | Access::FINAL)
    }

    /// Whether the field is an enum's constant, or holds the only object of its class, as a Kotlin `object` does.
    pub fn is_one_of_a_kind(&self, field: FieldId) -> bool {
        let info = self.field(field);
        let is_only =
            |class| self.field_type(field) == Some(info.owner) && self.allocations(class).len() == 1;
        self.is_constant(field)
            && self.field_facts(field).is_owned
            && (info.access.contains(Access::ENUM) || info.class.is_some_and(is_only))
    }

    /// Whether the field is only ever given, besides `null`, the value that it has in another object.
    pub fn is_always_null(&self, field: FieldId) -> bool {
        let is_copy = |write: &OpSite| {
            let code = self.code(write.method);
            code.field_read(code.written(write.op)) == Some(field)
        };
        let (info, writes) = (self.field(field), self.writes(field));
        !info.descriptor.is_primitive()
            && !info.access.intersects(Access::VISIBLE | Access::VOLATILE)
            && !writes.is_empty()
            && writes.iter().all(is_copy)
    }

    /// The class that every write allocates, or else the declared type. `None` for a primitive.
    pub fn field_type(&self, field: FieldId) -> Option<Name> {
        let facts = self.field_facts(field);
        *facts.type_name.get_or_init(|| {
            let mut classes = self
                .writes(field)
                .iter()
                .map(|write| self.code(write.method).new_class(self.code(write.method).written(write.op)));
            let first = classes
                .next()
                .flatten()
                .filter(|&first| facts.is_owned && classes.all(|class| class == Some(first)));
            first.or_else(|| self.field(field).type_name())
        })
    }

    fn find_field_facts(&self, field: FieldId) -> FieldFacts {
        let (info, writes) = (self.field(field), self.writes(field));
        let is_final = info.access.contains(Access::FINAL);
        let is_reference = !info.descriptor.is_primitive();
        if writes.is_empty() || writes.len() > FIELD_WRITES || !(is_final || is_reference) {
            return FieldFacts::default();
        }
        let all = |holds: &dyn Fn(Code<'_>, OpSite) -> bool| {
            writes.iter().all(|&write| holds(self.code(write.method), write))
        };
        // A volatile field may be written by an updater or a handle.
        let is_stable = (is_final || !info.access.intersects(Access::PUBLIC | Access::VOLATILE))
            && all(&|code, write| match code.body.op(write.op).kind {
                OpKind::PutStatic(_) => code.method.is_class_initialiser(),
                _ => code.method.is_constructor() && code.is_this(code.operands(write.op)[0]),
            });
        let is_first_home = |code: Code<'_>, write: OpSite| match code.body.value(code.written(write.op)) {
            Value::Result(made) => made.store() == Some(write.op),
            _ => true,
        };
        FieldFacts {
            is_stable,
            is_owned: is_reference
                && all(&|code, write| {
                    is_first_home(code, write) && self.is_fresh(code, code.written(write.op))
                }),
            is_always_set: is_final
                && !self.is_set_to_null(field)
                && all(&|code, write| {
                    code.body.maker(code.written(write.op)).is_some_and(|op| code.allocates(op))
                }),
            is_injected: is_stable && all(&|code, write| is_argument(code, code.written(write.op))),
            ..FieldFacts::default()
        }
    }
}

/// As `a.id < b.id` and `a.id() < b.id()` do.
fn compares_keys(code: Code<'_>, op: &Op) -> bool {
    let (OpKind::Branch(_), &[left, right]) = (op.kind, code.body.operands(op)) else { return false };
    let (left, right) = match code.body.value(left) {
        Value::Arithmetic(Arithmetic::Compare, left, right) => (left, right),
        _ => (left, right),
    };
    let key = |value| code.program.field_read_by(code, value);
    key(left).is_some_and(|field| key(right) == Some(field))
}

/// A parameter, perhaps through a null check that returns it.
pub(super) fn is_argument(code: Code<'_>, value: ValueId) -> bool {
    match code.body.value(code.body.uncast(value)) {
        Value::Param(_) => !code.is_this(value),
        Value::Result(made) => {
            let returned =
                code.model_at(made.op).and_then(|model| model.returns).filter(|operand| !operand.element);
            returned
                .and_then(|operand| code.operand(made.op, operand))
                .is_some_and(|operand| operand < value && is_argument(code, operand))
        }
        _ => false,
    }
}
