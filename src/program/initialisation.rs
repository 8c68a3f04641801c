//! Which uses of a class initialise it, and which classes are initialised first (JVMS 5.5).

use super::{ClassId, Code, MethodId, OpSite, Program};
use crate::lift::ir::{Access, Invoke, OpIndex, OpKind, Value};
use crate::name::Name;

impl Program {
    /// The class that the op initialises if nothing has yet.
    pub fn class_used_by(&self, code: Code<'_>, op: OpIndex) -> Option<ClassId> {
        match code.body.op(op).kind {
            OpKind::New(class) => self.class_named(code.type_name(class)),
            OpKind::GetStatic(field) | OpKind::PutStatic(field) => self.field(code.field(field)).class,
            OpKind::Call(callee, Invoke::Static) => {
                code.callee(callee).declared.map(|method| self.owner(method))
            }
            _ => None,
        }
    }

    /// The classes that a method's literals and strings name.
    pub fn classes_named_in(&self, code: Code<'_>) -> Vec<ClassId> {
        let named = code.body.values.iter().filter_map(|value| match *value {
            Value::Text(text) => self.class_spelt(text),
            Value::ClassLiteral(class) => self.class_named(code.type_name(class)),
            _ => None,
        });
        named.collect()
    }

    /// The superclasses, and the interfaces with default methods, that have an initialiser.
    pub fn initialised_before(&self, class: ClassId) -> Vec<ClassId> {
        let has_default = |above| {
            self.methods_of(above).any(|method| {
                !self.method(method).is_static()
                    && self.has_body(method)
                    && !self.method(method).is_class_initialiser()
            })
        };
        let comes_first = |&above: &ClassId| {
            !self.is_interface(class)
                && self.class_name(above) != Name::OBJECT
                && self.class_initialiser(above).is_some()
                && (!self.is_interface(above) || has_default(above))
        };
        self.ancestors(class).skip(1).filter(comes_first).collect()
    }

    /// Whether a thread can be the first to use `class` while it is inside none of the `cycle`'s classes.
    /// With `by_api`, only a use close to the API counts: as a rule, the cycle has run before any other.
    pub fn can_be_used_first(&self, class: ClassId, cycle: &[ClassId], by_api: bool) -> bool {
        let declaration = self.class(class);
        // Code of a subclass or of a nested class runs, as a rule, after the class is initialised.
        let is_inside = |method: MethodId| {
            let user = self.class_name(self.owner(method));
            (by_api && !self.is_way_in(method, cycle))
                || cycle.iter().map(|&member| self.class_name(member)).any(|member| {
                    self.hierarchy.is_subtype(user, member)
                        || user.strip_prefix(member.as_str()).is_some_and(|rest| rest.starts_with('$'))
                })
        };
        let is_open = |class| !by_api || !self.is_marked_internal(class);
        let is_reachable =
            is_open(class) && !declaration.access.contains(Access::PRIVATE) && !declaration.is_local;
        let initialises = |&method: &MethodId| {
            let method = self.method(method);
            (method.is_static() && !method.is_class_initialiser())
                || (method.is_constructor() && !declaration.access.contains(Access::ABSTRACT))
        };
        // Behind a public class, a method that nothing calls is one that a generator has left over.
        let is_behind_api = by_api && !self.is_visible(class) && cycle.iter().any(|&it| self.is_visible(it));
        let by_method = self.methods_of(class).filter(initialises).any(|method| {
            (is_reachable && self.is_entry(method) && (!is_behind_api || self.runs_once(method)))
                || self.callers(method).any(|caller| !is_inside(caller.method))
        });
        let statics = declaration.fields.iter().filter(|field| field.access.contains(Access::STATIC));
        let by_field =
            statics.filter_map(|field| self.field_named(declaration.name, field.name)).any(|field| {
                let is_public = is_open(class)
                    && self.is_visible(class)
                    && self.field(field).access.contains(Access::PUBLIC);
                (is_public && !self.writes(field).is_empty())
                    || self.reads(field).iter().any(|&(reader, _)| !is_inside(reader))
            });
        let heirs = self
            .hierarchy
            .subtypes(declaration.name)
            .iter()
            .filter(|heir| !cycle.contains(heir) && !self.is_interface(class));
        by_method
            || by_field
            || heirs.into_iter().any(|&heir| {
                (is_open(heir) && self.is_visible(heir))
                    || self.allocations(heir).iter().any(|site| !is_inside(site.method))
            })
    }

    /// Whether outside code can get to the method with no object of the `cycle`'s classes in hand.
    fn is_way_in(&self, method: MethodId, cycle: &[ClassId]) -> bool {
        let is_member =
            |name| cycle.iter().any(|&member| self.hierarchy.is_subtype(name, self.class_name(member)));
        let code = self.code(method);
        let mut parameters = (0..=u8::MAX)
            .take(code.method.parameter_count.into())
            .filter_map(|index| code.parameter_type(index));
        let (owner, is_task) = (self.owner(method), |&site: &OpSite| self.fate(site).is_handed_off);
        let is_started = self.callers(method).any(|site| self.lambda_at(site).is_some())
            || (code.class().is_local && self.allocations(owner).iter().any(is_task));
        // An object of a hidden class comes from code that has run before.
        let is_open = self.is_entry(method)
            && (self.is_visible(owner) || self.possible_callers(method).next().is_none());
        !self.is_marked_internal(owner) && !parameters.any(is_member) && (is_open || is_started)
    }

    /// Whether initialising the class runs any code.
    pub fn has_initialisation(&self, class: ClassId) -> bool {
        self.class_initialiser(class).is_some() || !self.initialised_before(class).is_empty()
    }
}
