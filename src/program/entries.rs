//! Which methods outside code can call, on which thread, and what their annotations promise.

use super::effects::ModelsOfType;
use super::{ClassId, Code, MethodId, OpSite, Program};
use crate::lift::descriptor;
use crate::lift::ir::{Access, Annotation, MemberRef};
use crate::models::{Meaning, ThreadKind};
use crate::name::Name;
use crate::rule::Rule;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Marks {
    /// A model says that a framework calls it.
    pub is_callback: bool,
    pub thread: Option<ThreadKind>,
    pub is_lockless: bool,
    pub is_non_blocking: bool,
    pub is_skipped: bool,
    /// Waiting for its receiver no longer blocks.
    pub is_after_done: bool,
}

/// What can mark the methods of one class. For most classes it is little or nothing.
pub(super) struct MarkSources {
    models: ModelsOfType,
    /// Here or in a supertype.
    has_annotations: bool,
}

impl Program {
    #[inline]
    pub fn marks(&self, method: MethodId) -> Marks {
        let remembered = || *self.marks.get(method, || self.find_marks(method));
        // Most methods have none, and are not worth an entry.
        let find_any = || {
            let marks = self.find_marks(method);
            let has_any = marks != Marks::default();
            if has_any {
                self.marks.get(method, || marks);
            }
            has_any
        };
        if self.has_marks.get(method.index(), find_any) { remembered() } else { Marks::default() }
    }

    /// Whether outside code can call the method.
    pub fn is_entry(&self, method: MethodId) -> bool {
        self.is_entry.get(method.index(), || {
            let marks = self.marks(method);
            !marks.is_skipped && self.has_body(method) && self.is_called_from_outside(method, marks)
        })
    }

    fn find_marks(&self, id: MethodId) -> Marks {
        let (owner, mut marks) = (self.owner(id), Marks::default());
        let MarkSources { models, has_annotations } = self.mark_sources(owner);
        if models.is_empty() && !has_annotations && self.models.universal(self.method_name(id)).is_empty() {
            return marks;
        }
        let (method, class) = (self.method(id), self.class_name(owner));
        // The method's own word counts first, then what it overrides, then its classes.
        self.apply(method.annotations(), &mut marks);
        for (name, descriptor) in
            std::iter::once(id).chain(self.callers_that_bridge(id)).map(|it| self.signature(it))
        {
            if *has_annotations && !method.is_static() && !method.is_constructor() {
                for above in self.overridden(owner, name, descriptor) {
                    self.apply(self.annotations(above), &mut marks);
                }
            }
            if let Some(effects) =
                self.effects(MemberRef { owner: class, name, descriptor }, Some(class), models)
            {
                let thread = effects.model.thread.filter(|_| match effects.model.if_uncalled {
                    true => {
                        method.access.contains(Access::PUBLIC)
                            && !method.is_static()
                            && !self.is_called_by_another(id)
                    }
                    false => !method.access.contains(Access::PRIVATE),
                });
                marks.is_callback |= thread.is_some();
                let holds =
                    |&thread: &ThreadKind| thread != ThreadKind::Ui || !self.is_redirected(class, name);
                marks.thread = marks.thread.or(thread.filter(holds));
                marks.is_after_done |= effects.model.after_done && thread.is_some();
                marks.is_skipped |= effects.model.skip == Some(true);
            }
        }
        // A lambda's body runs wherever the lambda is sent, whatever its class says.
        if *has_annotations && !method.access.contains(Access::SYNTHETIC) && !method.is_class_initialiser() {
            for above in self.ancestors(owner) {
                self.apply(&self.class(above).annotations, &mut marks);
            }
        }
        marks
    }

    fn mark_sources(&self, class: ClassId) -> &MarkSources {
        self.mark_sources[class.index()].get_or_init(|| MarkSources {
            models: self.marking_models(self.class_name(class)),
            has_annotations: self.ancestors(class).any(|above| self.has_meaningful_annotation(above)),
        })
    }

    /// On the class or on a method of it.
    fn has_meaningful_annotation(&self, class: ClassId) -> bool {
        self.is_annotated.get(class.index(), || {
            let of_methods = self.methods_of(class).flat_map(|method| self.annotations(method));
            of_methods
                .chain(&self.class(class).annotations)
                .any(|annotation| self.meaning(annotation).is_some())
        })
    }

    fn apply(&self, annotations: &[Annotation], marks: &mut Marks) {
        let mut thread = None;
        for annotation in annotations.iter().filter(|annotation| annotation.parameter.is_none()) {
            match self.meaning(annotation) {
                Some(Meaning::UiThread) => thread = thread.or(Some(ThreadKind::Ui)),
                Some(Meaning::BackgroundThread) => thread = Some(ThreadKind::Background),
                Some(Meaning::AnyThread) => thread = thread.or(Some(ThreadKind::Any)),
                Some(Meaning::Lockless) => marks.is_lockless = true,
                Some(Meaning::NonBlocking) => marks.is_non_blocking = true,
                _ => {}
            }
        }
        marks.thread = marks.thread.or(thread);
    }

    fn callers_that_bridge(&self, id: MethodId) -> impl Iterator<Item = MethodId> + '_ {
        let name = self.method_name(id);
        self.methods_of(self.owner(id)).filter(move |&other| {
            other != id
                && self.method_name(other) == name
                && self.access(other).contains(Access::BRIDGE)
                && self.callers(id).any(|caller| caller.method == other)
        })
    }

    fn overridden(
        &self,
        class: ClassId,
        name: Name,
        descriptor: Name,
    ) -> impl Iterator<Item = MethodId> + '_ {
        let above = self.ancestors(class).skip(1);
        let declared = above.filter_map(move |class| self.declared_in(class, name, descriptor));
        declared.filter(|&method| !self.access(method).contains(Access::PRIVATE))
    }

    fn is_called_from_outside(&self, id: MethodId, Marks { is_callback, thread, .. }: Marks) -> bool {
        let (method, owner) = (self.method(id), self.owner(id));
        let access = method.access;
        if method.is_class_initialiser() {
            return true;
        }
        if access.contains(Access::PRIVATE)
            || (access.contains(Access::SYNTHETIC) && !access.contains(Access::BRIDGE))
        {
            return false;
        }
        // scalac makes a private or local method public, under such a name, for its inner classes.
        if method.name.contains("$$") && self.is_called_by_another(id) {
            return false;
        }
        let is_virtual = !method.is_static() && !method.is_constructor();
        let heirs = self.hierarchy.subtypes(self.class_name(owner));
        let is_visible =
            self.is_visible(owner) || (is_virtual && heirs.iter().any(|&heir| self.is_visible(heir)));
        if access.contains(Access::PUBLIC) && is_visible {
            return true;
        }
        // A coroutine's class makes copies of itself, which go where the original went.
        let fates = || {
            self.allocations(owner)
                .iter()
                .filter(|site| self.owner(site.method) != owner)
                .map(|&site| self.fate(site))
        };
        if is_virtual && !is_visible && heirs.len() == 1 && fates().next().is_some() {
            let is_framework_s =
                is_callback && (thread == Some(ThreadKind::Ui) || !fates().all(|fate| fate.is_handed_off));
            if !is_framework_s
                && !fates().any(|fate| fate.escapes())
                && self.is_called_here(id, fates().any(|fate| fate.is_handed_off))
            {
                return false;
            }
        }
        is_callback || (is_virtual && self.implements_api(id)) || !self.is_called_by_another(id)
    }

    /// An object that stays here is still called by its missing superclass, or by a test.
    fn is_called_here(&self, id: MethodId, is_handed_off: bool) -> bool {
        let class = self.class(self.owner(id));
        let is_plain = class.superclass.is_none_or(|above| !self.is_missing(above));
        is_handed_off || self.is_called_by_another(id) || (is_plain && self.implements_api(id))
    }

    fn is_called_by_another(&self, id: MethodId) -> bool {
        self.callers(id).any(|caller| caller.method != id)
    }

    /// Whether the method is public and overrides one that other packages can call, or may do so.
    pub fn implements_api(&self, id: MethodId) -> bool {
        let (method, owner) = (self.method(id), self.owner(id));
        let is_api = |above: MethodId| {
            self.is_visible(self.owner(above)) && self.access(above).contains(Access::PUBLIC)
        };
        method.access.contains(Access::PUBLIC)
            && (self.overridden(owner, method.name, method.descriptor).any(is_api)
                || self.hierarchy.supertypes(self.class_name(owner)).any(|name| self.is_missing(name)))
    }

    /// Whether a public method makes an object of the method's class and returns it, for its caller to call.
    pub fn is_handed_to_users(&self, id: MethodId) -> bool {
        let is_returned = |site: &OpSite| {
            let Code { method, body, .. } = self.code(site.method);
            method.access.contains(Access::PUBLIC)
                && !self.is_internal(self.owner(site.method))
                && body.returned().any(|value| body.maker(body.uncast(value)) == Some(site.op))
        };
        self.implements_api(id) && self.allocations(self.owner(id)).iter().any(is_returned)
    }

    /// Whether the method runs once in the life of the objects that it works on.
    pub fn runs_once(&self, id: MethodId) -> bool {
        let method = self.method(id);
        // Java 25 can also start at an instance method, which is then seldom public. Kotlin's static one calls its companion's.
        let is_start = || {
            method.is_static()
                || !method.access.intersects(Access::VISIBLE | Access::PRIVATE)
                || self.class_name(self.owner(id)).ends_with("$Companion")
        };
        let is_main = method.name == "main" && is_start() && {
            let parameters: Vec<_> = descriptor::parameters(&method.descriptor).collect();
            matches!(parameters[..], [] | ["[Ljava/lang/String;"])
        };
        is_main || method.is_class_initialiser()
    }

    /// The thread on which a lambda for this interface method is called.
    pub fn thread_of_callback(&self, interface: Name, name: Name, descriptor: Name) -> Option<ThreadKind> {
        let callee = self.callee_on(interface, name, descriptor);
        callee
            .declared
            .and_then(|method| self.marks(method).thread)
            .or(callee.model().and_then(|model| model.thread))
    }

    /// The locks that annotations say are held on entry, as their authors spelt them.
    pub fn guards_on_entry(&self, method: MethodId) -> impl Iterator<Item = Name> + '_ {
        let annotations = self.annotations(method).iter();
        annotations
            .filter(|annotation| self.meaning(annotation) == Some(Meaning::GuardedBy))
            .flat_map(|a| a.values.iter().copied())
    }

    /// Whether any annotation in the program silences a rule.
    pub fn has_silencers(&self) -> bool {
        *self.has_silencers.get_or_init(|| {
            let of_classes = self.classes.iter().flat_map(|loaded| &loaded.class.annotations);
            let mut annotations =
                self.method_ids().flat_map(|method| self.annotations(method)).chain(of_classes);
            annotations.any(|annotation| Rule::ALL.iter().any(|&rule| self.is_silencer(annotation, rule)))
        })
    }

    fn is_silencer(&self, annotation: &Annotation, rule: Rule) -> bool {
        let names_rule = |name: &Name| name.eq_ignore_ascii_case("all") || Rule::named(name).contains(&rule);
        match self.meaning(annotation) {
            Some(meaning) => meaning == Meaning::Suppress && annotation.values.iter().any(names_rule),
            None => annotation.name.strip_prefix("Suppress").is_some_and(|rest| rule.answers_to_ending(rest)),
        }
    }

    /// Whether an annotation on the method, on the one that a lambda stands in, or on a class around it silences `rule`.
    pub fn silences(&self, id: MethodId, rule: Rule) -> bool {
        let (method, class) = (self.method(id), self.class(self.owner(id)));
        let silences = |annotation| self.is_silencer(annotation, rule);
        let outer_names =
            class.name.match_indices('$').filter_map(|(end, _)| Name::from_existing(&class.name[..end]));
        let classes = outer_names
            .filter_map(|name| self.class_named(name))
            .map(|outer| self.class(outer))
            .chain([class]);
        let makers =
            self.allocations(self.owner(id)).iter().filter(|_| class.is_local).map(|site| site.method);
        let maker_annotations =
            makers.chain([id]).flat_map(|maker| self.method(self.lambda_host(maker)).annotations());
        method
            .annotations()
            .iter()
            .chain(classes.flat_map(|class| &class.annotations))
            .chain(maker_annotations)
            .any(silences)
    }
}
