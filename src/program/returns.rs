//! What a method returns: one object that a path names, or one that it has just made.

use rustc_hash::FxHashSet;

use super::{Code, FieldId, MethodId, OpSite, Program, Targets};
use crate::lift::descriptor;
use crate::lift::ir::{Access, Invoke, MemberRef, OpKind, Value, ValueId};
use crate::limits::{FACTORY_DEPTH, FIELD_WRITES, GETTER_DEPTH, PICKER_BLOCKS};
use crate::models::MethodModel;
use crate::name::Name;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Getter {
    /// It can return different objects.
    Varies,
    /// It returns this field of its receiver, and does nothing else.
    Of(FieldId),
    /// Its arguments pick one of several fields, views or lambdas.
    Picks,
    Other,
}

/// The methods that one search has entered, each with the depth that was left. The first contrary answer
/// ends a search, so a second visit would tell nothing new.
type Entered = FxHashSet<(MethodId, u8)>;

impl Program {
    /// Whether all that the method returns, apart from `null`, can be one path or one allocation.
    pub fn returns_one_object(&self, method: MethodId) -> bool {
        !matches!(self.getter(method), Getter::Varies | Getter::Picks)
    }

    pub fn getter(&self, method: MethodId) -> Getter {
        *self.getters[method.index()].get_or_init(|| {
            let code = self.code(method);
            match (&code.body.ops[..], code.body.returned().next().map(|value| code.body.value(value))) {
                ([_], Some(Value::Field(holder, field)))
                    if code.is_this(holder) && code.body.uncast(holder) == holder =>
                {
                    Getter::Of(code.field(field))
                }
                _ if self.is_getter(code, GETTER_DEPTH, &mut Entered::default()) => Getter::Other,
                _ if picks_by_argument(code) => Getter::Picks,
                _ => Getter::Varies,
            }
        })
    }

    /// Whether the method returns one object, of a type that can be waited for.
    pub fn returns_handle(&self, method: MethodId) -> bool {
        let result = || descriptor::type_name(descriptor::result(&self.method(method).descriptor));
        self.returns_one_object(method) && result().is_some_and(|class| self.is_awaitable_type(class))
    }

    /// Whether the method's result is for a `try` with resources.
    pub fn returns_resource(&self, method: MethodId) -> bool {
        let result = descriptor::type_name(descriptor::result(&self.method(method).descriptor));
        result.is_some_and(|class| self.hierarchy.supertypes(class).any(|it| it == "java.lang.AutoCloseable"))
    }

    fn is_getter(&self, code: Code<'_>, depth: u8, entered: &mut Entered) -> bool {
        let mut sources =
            code.body.returned().flat_map(|value| match code.body.value(code.body.uncast(value)) {
                Value::Phi { inputs, .. } => {
                    code.body.list(inputs).iter().map(|&input| code.body.uncast(input)).collect()
                }
                _ => smallvec::SmallVec::<[ValueId; 4]>::from_slice(&[code.body.uncast(value)]),
            });
        let mut only = None;
        let is_one = sources.all(|value| {
            let source = match code.body.value(value) {
                Value::Null | Value::Phi { .. } => return true,
                Value::Unknown => return false,
                Value::Field(_, field) | Value::Static(field) => Ok(field),
                Value::Result(made) => match (code.stored_in(made), code.callee_at(made.op)) {
                    (Some(field), _) => Ok(field),
                    (_, Some(callee)) if callee.model().is_none() && code.operands(made.op).len() > 1 => {
                        let is_passed_on = callee.declared.is_some_and(|inner| {
                            depth > 0
                                && (!entered.insert((inner, depth))
                                    || self.is_getter(self.code(inner), depth - 1, entered))
                        });
                        if is_passed_on { Err(value) } else { return false }
                    }
                    _ => Err(value),
                },
                _ => Err(value),
            };
            *only.get_or_insert(source) == source
        });
        is_one && only.is_some()
    }

    /// Whether the value can be `null` in place of the object that it is otherwise taken for.
    pub fn may_be_null(&self, code: Code<'_>, value: ValueId) -> bool {
        self.may_be_null_within(code, value, GETTER_DEPTH, &mut Entered::default())
    }

    fn may_be_null_within(&self, code: Code<'_>, value: ValueId, depth: u8, entered: &mut Entered) -> bool {
        let inner = |code, value, entered: &mut Entered| {
            depth > 0 && self.may_be_null_within(code, value, depth - 1, entered)
        };
        match code.body.value(code.body.uncast(value)) {
            Value::Null => true,
            Value::Phi { inputs, .. } => {
                code.body.list(inputs).iter().any(|&input| inner(code, input, entered))
            }
            // Which constructor ran decides that, and the object that it is taken for is that one's.
            Value::Field(_, field) if self.field(code.field(field)).access.contains(Access::FINAL) => false,
            Value::Field(_, field) | Value::Static(field) => {
                let field = code.field(field);
                let is_null = |write: &OpSite| {
                    inner(self.code(write.method), self.code(write.method).written(write.op), entered)
                };
                self.is_set_to_null(field) || self.writes(field).iter().take(FIELD_WRITES).any(is_null)
            }
            Value::Result(made) => {
                let mut targets = code.callee_at(made.op).into_iter().flat_map(|callee| callee.methods(true));
                targets.any(|target| {
                    depth > 0
                        && entered.insert((target, depth))
                        && self
                            .method(target)
                            .body
                            .returned()
                            .any(|result| inner(self.code(target), result, entered))
                })
            }
            _ => false,
        }
    }

    /// Whether `value` is always an object that was made just now.
    pub fn is_fresh(&self, code: Code<'_>, value: ValueId) -> bool {
        self.is_fresh_within(code, value, FACTORY_DEPTH, &mut Entered::default())
    }

    fn is_fresh_within(&self, code: Code<'_>, value: ValueId, depth: u8, entered: &mut Entered) -> bool {
        let Some(depth) = depth.checked_sub(1) else { return false };
        let made = match code.body.value(code.body.uncast(value)) {
            Value::Result(made) => made,
            Value::Phi { inputs, .. } => {
                return self.are_fresh(code, code.body.list(inputs).iter().copied(), depth, entered);
            }
            _ => return false,
        };
        let OpKind::Call(callee, invoke) = code.body.op(made.op).kind else { return true };
        let callee = code.callee(callee);
        if let Some(model) = callee.model().filter(|_| callee.is_replaced_by_model()) {
            return match (model.makes, model.returns) {
                (None, Some(returned)) if !returned.element => code
                    .operand(made.op, returned)
                    .is_some_and(|operand| self.is_fresh_within(code, operand, depth, entered)),
                _ => code.allocates(made.op),
            };
        }
        let is_factory = |target| {
            !entered.insert((target, depth))
                || self.are_fresh(self.code(target), self.method(target).body.returned(), depth, entered)
        };
        if invoke == Invoke::Virtual
            && matches!(callee.targets, Targets::Many)
            && self.is_enum(callee.member.owner)
        {
            let MemberRef { owner, name, descriptor } = callee.member;
            let constants = self.hierarchy.subtypes(owner).iter();
            let own = constants.filter_map(|&class| self.declared_in(class, name, descriptor));
            return own.filter(|&method| self.has_body(method)).all(is_factory);
        }
        let mut targets = callee.methods(invoke == Invoke::Virtual).peekable();
        targets.peek().is_some() && targets.all(is_factory)
    }

    fn is_enum(&self, class: Name) -> bool {
        self.class_named(class).is_some_and(|class| self.class(class).access.contains(Access::ENUM))
    }

    pub fn returns_fresh(&self, method: MethodId) -> bool {
        self.are_fresh(
            self.code(method),
            self.method(method).body.returned(),
            FACTORY_DEPTH,
            &mut Entered::default(),
        )
    }

    /// Whether some of the values are fresh and kept in no field, and the others are `null`.
    fn are_fresh(
        &self,
        code: Code<'_>,
        values: impl Iterator<Item = ValueId>,
        depth: u8,
        entered: &mut Entered,
    ) -> bool {
        let mut objects = values
            .map(|value| code.body.uncast(value))
            .filter(|&v| code.body.value(v) != Value::Null)
            .peekable();
        let is_kept = |value| matches!(code.body.value(value), Value::Result(made) if made.store().is_some());
        objects.peek().is_some()
            && objects.all(|value| !is_kept(value) && self.is_fresh_within(code, value, depth, entered))
    }
}

fn picks_by_argument(code: Code<'_>) -> bool {
    let body = code.body;
    let is_named = |value| match body.value(body.uncast(value)) {
        Value::Result(made) => {
            matches!(body.op(made.op).kind, OpKind::Lambda(_))
                || code.model_at(made.op).is_some_and(MethodModel::gives_view)
        }
        value => matches!(
            value,
            Value::Field(..) | Value::Static(_) | Value::ClassLiteral(_) | Value::Param(_) | Value::Null
        ),
    };
    let is_picked = |value| match body.value(body.uncast(value)) {
        Value::Phi { inputs, .. } => body.list(inputs).iter().copied().all(is_named),
        _ => is_named(value),
    };
    let mut tested = body.indexed_ops().filter_map(|(op, _)| code.tested_by(op));
    body.blocks.len() <= PICKER_BLOCKS
        && tested.any(|value| matches!(body.value(value), Value::Param(_)))
        && body.returned().all(is_picked)
}
