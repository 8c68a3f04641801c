//! Names and places as the source has them.

use super::{ClassId, MethodId, Program};
use crate::finding::{Site, SourceFile};
use crate::lift::ir::{Access, Line, MemberRef, OpIndex};
use crate::limits::EVALUATION_DEPTH;
use crate::name::Name;

impl Program {
    /// `Pool.release`, or `new Pool` for a constructor.
    pub fn method_label(&self, method: MethodId) -> String {
        let Site { class, method, .. } = self.site_at_line(method, 0);
        match method.as_str() {
            "<init>" => format!("new {}", simple_name(&class)),
            _ => format!("{}.{method}", simple_name(&class)),
        }
    }

    /// Whether the source has two methods with one [`Program::method_label`].
    pub fn are_overloads(&self, a: MethodId, b: MethodId) -> bool {
        let is_written = |method| !self.access(method).contains(Access::SYNTHETIC);
        a != b
            && self.owner(a) == self.owner(b)
            && self.method_name(a) == self.method_name(b)
            && is_written(a)
            && is_written(b)
    }

    /// An anonymous class goes by the method that makes it and the type that it extends, not by its number.
    pub fn stable_class_name(&self, name: Name) -> String {
        let local = self.class_named(name).filter(|&class| self.class(class).is_local);
        let label = without_numbers(&name);
        let Some(class) = local else { return label };
        let maker = self.allocations(class).iter().find(|site| self.owner(site.method) != class);
        let maker = maker.map_or(String::new(), |site| {
            without_numbers(&self.site(self.lambda_host(site.method), None).method)
        });
        let base = self.class(class).interfaces.first().or(self.class(class).superclass.as_ref());
        format!("{label}({maker} {})", base.map_or("", |base| base.as_str()))
    }

    /// A lambda goes by the method that it stands in, since compilers name its body as they like.
    pub fn stable_method_name(&self, method: MethodId) -> String {
        let host = self.lambda_host(method);
        let name = without_numbers(&self.site(host, None).method);
        format!("{}.{name}", self.stable_class_name(self.class_name(self.owner(host))))
    }

    /// The method whose source a lambda's body is part of. For any other method, itself.
    pub fn lambda_host(&self, method: MethodId) -> MethodId {
        let host = |&body: &MethodId| {
            let is_made_up =
                self.access(body).contains(Access::PRIVATE) && self.method_name(body).contains("lambda");
            is_made_up.then(|| self.lambda_for(body))?.map(|site| site.method)
        };
        std::iter::successors(Some(method), host).take(usize::from(EVALUATION_DEPTH)).last().unwrap_or(method)
    }

    pub fn source_file(&self, class: ClassId) -> SourceFile {
        let class = self.class(class);
        // Minifiers put a placeholder in every class's attribute.
        let own = class.source_file.map(Name::as_str).filter(|file| file.contains('.'));
        let recorded = self.restored.as_ref().map_or(own, |restored| restored.source_file(class.name, own));
        source_file(&class.name, recorded)
    }

    /// The class that a string means, as for `Class.forName`. A minifier adapts such strings.
    pub fn class_spelt(&self, text: Name) -> Option<ClassId> {
        self.class_named(self.restored.as_ref().map_or(text, |restored| restored.class(text)))
    }

    /// The files from which a minifier has moved code into the class.
    pub fn inlined_sources(&self, class: ClassId) -> impl Iterator<Item = SourceFile> {
        let name = self.class_name(class);
        let inlined = self.restored.iter().flat_map(move |restored| restored.inlined_into(name));
        inlined.map(|(class, file)| source_file(class, file))
    }

    /// The place of an op, or with `None` that of the method's start.
    pub fn site(&self, method: MethodId, op: Option<OpIndex>) -> Site {
        self.site_at_line(method, self.method(method).line_of(op))
    }

    fn site_at_line(&self, id: MethodId, line: Line) -> Site {
        let (owner, method) = (self.owner(id), self.method(id));
        let (class, in_inputs) = (self.class_name(owner), self.in_inputs(id));
        let line = (line > 0).then_some(line.into());
        let member = MemberRef { owner: class, name: method.name, descriptor: method.descriptor };
        match self.restored.as_ref().and_then(|restored| restored.frame(member, line)) {
            Some(frame) => Site {
                source: match frame.file {
                    None if frame.class == class.as_str() => self.source_file(owner),
                    file => source_file(&frame.class, file.as_deref()),
                },
                line: frame.line.filter(|&line| line > 0),
                class: frame.class,
                method: frame.method,
                in_inputs,
            },
            None => Site {
                source: self.source_file(owner),
                line,
                class: class.to_string(),
                method: method.name.to_string(),
                in_inputs,
            },
        }
    }
}

fn source_file(class: &str, recorded: Option<&str>) -> SourceFile {
    let (package, simple) = class.rsplit_once('.').unwrap_or(("", class));
    let outermost = simple.split('$').find(|part| !part.is_empty()).unwrap_or(simple);
    SourceFile {
        package: package.to_owned(),
        name: recorded.map_or_else(|| format!("{outermost}.java"), str::to_owned),
    }
}

/// The class without its package, and without its outer classes if it has a name of its own.
pub fn simple_name(class: &str) -> &str {
    let simple = class.rsplit('.').next().unwrap_or(class);
    match simple.rsplit_once('$') {
        Some((_, inner)) if inner.starts_with(|first: char| first.is_uppercase()) && inner != "Companion" => {
            inner
        }
        _ => simple,
    }
}

/// The name without the numbers that compilers give to lambdas and anonymous classes.
pub fn without_numbers(name: &str) -> String {
    let mut parts = name.split('$');
    let first = parts.next().unwrap_or("").to_owned();
    parts.fold(first, |name, part| {
        name + "$" + part.trim_start_matches(|c: char| c.is_ascii_digit() || c == '-')
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn short_names_stay_recognisable() {
        let names = ["a.b.Pool", "a.Pool$Entry", "a.Pool$1", "a.Pool$Companion"];
        assert_eq!(names.map(simple_name), ["Pool", "Entry", "Pool$1", "Pool$Companion"]);
    }

    #[test]
    fn compiler_numbers_are_dropped() {
        assert_eq!(without_numbers("a.V2$12.lambda$run2$0"), "a.V2$.lambda$run2$");
    }
}
