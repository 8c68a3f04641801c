//! Gives minified classes and members their names back, so that models, conventions and fingerprints see the source's.

use petgraph::unionfind::UnionFind;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Hierarchy, Loaded};
use crate::lift::ir::{Access, Class, MemberRef};
use crate::mapping::{Mapping, OriginalFrame};
use crate::name::{Name, NameMap, NameSet};

/// What is still needed of a mapping once the names are back: the lines, and the code that was inlined.
pub struct Restored {
    mapping: Mapping,
    /// The minified names, by those that the classes and methods have now.
    classes: NameMap<Name>,
    methods: FxHashMap<MemberRef, MemberRef>,
}

impl Restored {
    /// `twins` have lost to a class of their original name. They still tell what other code's names mean.
    pub fn new(classes: &mut Vec<Loaded>, twins: Vec<Loaded>, mapping: Mapping) -> Restored {
        let count = classes.len();
        classes.extend(twins);
        let mut names = Names::new(classes, &mapping);
        classes.truncate(count);
        let (mut minified_classes, mut methods) = (NameMap::default(), FxHashMap::default());
        for Loaded { class, .. } in classes {
            let (name, before): (Name, Vec<MemberRef>) = (class.name, methods_of(class).collect());
            names.restore(class);
            minified_classes.extend((class.name != name).then_some((class.name, name)));
            methods.extend(methods_of(class).zip(before).filter(|(now, before)| now != before));
        }
        Restored { mapping, classes: minified_classes, methods }
    }

    pub fn class(&self, minified: Name) -> Name {
        self.mapping.original_name(minified)
    }

    /// `own` is what the class itself says.
    pub fn source_file<'a>(&'a self, class: Name, own: Option<&'a str>) -> Option<&'a str> {
        self.mapping.source_file(&class).or(own.filter(|_| !self.classes.contains_key(&class)))
    }

    pub fn frame(&self, method: MemberRef, line: Option<u32>) -> Option<OriginalFrame> {
        let MemberRef { owner, name, descriptor } = self.methods.get(&method).unwrap_or(&method);
        self.mapping.frame(owner, name, descriptor, line)
    }

    /// See [`Mapping::inlined_into`].
    pub fn inlined_into(&self, class: Name) -> impl Iterator<Item = (&str, Option<&str>)> {
        self.mapping.inlined_into(self.classes.get(&class).unwrap_or(&class).as_str())
    }
}

/// The new name of everything, by its minified one.
struct Names<'a> {
    mapping: &'a Mapping,
    hierarchy: Hierarchy,
    classes: NameMap<Name>,
    /// Those that loaded classes declare.
    fields: FxHashMap<MemberRef, Name>,
    methods: FxHashMap<MemberRef, Name>,
    descriptors: NameMap<Name>,
}

impl<'a> Names<'a> {
    fn new(classes: &[Loaded], mapping: &'a Mapping) -> Self {
        let hierarchy = Hierarchy::new(classes, &[]);
        Names {
            mapping,
            classes: mapping.classes().map(|(now, original)| (now.into(), original.into())).collect(),
            fields: classes.iter().flat_map(|loaded| field_names(&loaded.class, mapping)).collect(),
            methods: method_names(classes, &hierarchy, mapping),
            hierarchy,
            descriptors: NameMap::default(),
        }
    }

    fn restore(&mut self, class: &mut Class) {
        let owner = class.name;
        for field in &mut class.fields {
            let restored = self.field(MemberRef { owner, name: field.name, descriptor: field.descriptor });
            (field.name, field.descriptor) = (restored.name, restored.descriptor);
        }
        for method in &mut class.methods {
            let restored = self.method(MemberRef { owner, name: method.name, descriptor: method.descriptor });
            (method.name, method.descriptor) = (restored.name, restored.descriptor);
            method.throws_mut().iter_mut().for_each(|thrown| *thrown = self.class(*thrown));
        }
        let refs = &mut class.refs;
        refs.fields.iter_mut().for_each(|field| *field = self.field(*field));
        refs.methods.iter_mut().for_each(|method| *method = self.method(*method));
        for lambda in refs.lambdas.iter_mut() {
            MemberRef { owner: lambda.interface, name: lambda.name, descriptor: lambda.descriptor } = self
                .method(MemberRef {
                    owner: lambda.interface,
                    name: lambda.name,
                    descriptor: lambda.descriptor,
                });
        }
        let above = class.superclass.iter_mut().chain(class.interfaces.iter_mut());
        for name in above.chain(refs.types.iter_mut()).chain([&mut class.name]) {
            *name = self.class(*name);
        }
    }

    fn class(&self, name: Name) -> Name {
        match name.trim_start_matches('[') {
            element if element.len() == name.len() => self.classes.get(&name).copied().unwrap_or(name),
            element => {
                let dimensions = &name[..name.len() - element.len()];
                Name::from(&format!("{dimensions}{}", self.class(element.into())))
            }
        }
    }

    fn descriptor(&mut self, descriptor: Name) -> Name {
        let restore = |part: &str| {
            // Before the `L` stand only primitives and brackets.
            let (before, class) = part.strip_suffix(';')?.split_once('L')?;
            let original = self.classes.get(&Name::from(&class.replace('/', ".")))?;
            Some(format!("{before}L{};", original.replace('.', "/")))
        };
        *self.descriptors.entry(descriptor).or_insert_with(|| {
            let parts =
                descriptor.split_inclusive(';').map(|part| restore(part).unwrap_or_else(|| part.into()));
            Name::from(&parts.collect::<String>())
        })
    }

    /// It then names the class that declares it, since the old name of a subclass's field may hide it.
    fn field(&mut self, field: MemberRef) -> MemberRef {
        let (owner, name) = self.declaration(field, &self.fields, Mapping::field);
        MemberRef { owner: self.class(owner), name, descriptor: self.descriptor(field.descriptor) }
    }

    fn method(&mut self, method: MemberRef) -> MemberRef {
        let (_, name) = self.declaration(method, &self.methods, Mapping::method);
        MemberRef { owner: self.class(method.owner), name, descriptor: self.descriptor(method.descriptor) }
    }

    /// The class that declares the member, and its new name. The mapping tells of what is not loaded as it was minified.
    fn declaration(
        &self,
        member: MemberRef,
        of_loaded: &FxHashMap<MemberRef, Name>,
        of_mapping: fn(&'a Mapping, &str, &str, &str) -> Option<&'a str>,
    ) -> (Name, Name) {
        let owners = || self.hierarchy.supertypes(member.owner);
        let loaded = |owner| Some((owner, *of_loaded.get(&MemberRef { owner, ..member })?));
        let mapped = |owner: Name| {
            Some((owner, of_mapping(self.mapping, &owner, &member.name, &member.descriptor)?.into()))
        };
        // The mapping goes last, since it also offers a subclass's field of another type.
        owners().find_map(loaded).or_else(|| owners().find_map(mapped)).unwrap_or((member.owner, member.name))
    }
}

fn methods_of(class: &Class) -> impl Iterator<Item = MemberRef> {
    class.methods.iter().map(|method| MemberRef {
        owner: class.name,
        name: method.name,
        descriptor: method.descriptor,
    })
}

fn field_names<'a>(class: &'a Class, mapping: &'a Mapping) -> impl Iterator<Item = (MemberRef, Name)> + 'a {
    let mut taken = NameSet::default();
    class.fields.iter().map(move |field| {
        let (name, descriptor) = (field.name, field.descriptor);
        let original = mapping.field(&class.name, &name, &descriptor).map_or(name, Name::from);
        // Merged classes can each bring a field of one name.
        let is_free = taken.insert(original) || original == name;
        let unique = if is_free { original } else { Name::from(&format!("{original}${name}")) };
        (MemberRef { owner: class.name, name, descriptor }, unique)
    })
}

/// Calls must go where they went. So methods that override each other get one name, or keep the one that they have.
fn method_names(classes: &[Loaded], hierarchy: &Hierarchy, mapping: &Mapping) -> FxHashMap<MemberRef, Name> {
    let (mut all, mut originals, mut starts) = (Vec::new(), Vec::new(), Vec::new());
    for Loaded { class, .. } in classes {
        starts.push(all.len());
        all.extend(methods_of(class));
        let mut taken: FxHashSet<_> =
            methods_of(class).map(|method| (method.name, method.descriptor)).collect();
        originals.extend(methods_of(class).map(|MemberRef { owner, name, descriptor }| {
            let original = mapping.method(&owner, &name, &descriptor).map(Name::from);
            original.filter(|&original| taken.insert((original, descriptor))).unwrap_or(name)
        }));
    }
    let (mut families, mut inherited) = (UnionFind::<usize>::new(all.len()), FxHashMap::default());
    for Loaded { class, .. } in classes {
        inherited.clear();
        for above in hierarchy.loaded_supertypes(class.name) {
            for (index, method) in (starts[above.index()]..).zip(&classes[above.index()].class.methods) {
                if !method.access.intersects(Access::PRIVATE | Access::STATIC) && !method.is_constructor() {
                    families
                        .union(index, *inherited.entry((method.name, method.descriptor)).or_insert(index));
                }
            }
        }
    }
    let heads = families.into_labeling();
    let at_odds: FxHashSet<usize> = heads
        .iter()
        .zip(&originals)
        .filter(|&(&head, &name)| name != originals[head])
        .map(|(&head, _)| head)
        .collect();
    let name =
        |index: usize| if at_odds.contains(&heads[index]) { all[index].name } else { originals[index] };
    (0..all.len()).map(|index| (all[index], name(index))).collect()
}
