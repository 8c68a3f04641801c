use std::sync::Arc;

use super::fixtures::*;
use crate::file_name::Language;
use crate::report::excerpt::excerpt;
use crate::report::{Sources, declared_package};

#[test]
fn equal_names_are_told_apart_by_package() {
    let tree = Tree::new(&[("a/src/x/Util.java", "package x;"), ("b/src/y/Util.java", "package y;")]);
    let sources = tree.sources();
    assert_eq!(sources.path(&file("y", "Util.java")), "b/src/y/Util.java");
    assert_eq!(sources.path(&file("x", "Util.java")), "a/src/x/Util.java");
    assert_eq!(sources.path(&file("java.util", "Util.java")), "java/util/Util.java");
}

#[test]
fn equal_packages_are_told_apart_by_where_the_class_is() {
    let tree = Tree::new(&[
        ("a/src/main/java/x/Util.java", "package x;"),
        ("b/src/androidTest/java/x/Util.java", "package x;"),
        ("b/src/main/java/x/Util.java", "package x;"),
        ("b/target/classes/x/Util.class", ""),
    ]);
    let mut sources = tree.sources();
    sources.set_origins([(
        file("x", "Util.java"),
        Arc::from(tree.root().join("b/target/classes/x/Util.class")),
    )]);
    assert_eq!(sources.path(&file("x", "Util.java")), "b/src/main/java/x/Util.java");
}

#[test]
fn a_source_set_of_tests_comes_last() {
    for tests in ["it", "androidTestDebug", "testFixtures", "integrationTest"] {
        let twin = format!("src/{tests}/java/x/Util.java");
        let tree = Tree::new(&[(&twin, "package x;"), ("src/zipLatest/java/x/Util.java", "package x;")]);
        assert_eq!(tree.sources().path(&file("x", "Util.java")), "src/zipLatest/java/x/Util.java");
    }
}

#[test]
fn a_kotlin_file_may_lie_outside_its_package() {
    let tree = Tree::new(&[("com/acme/Io.kt", "package other"), ("flat/Io.kt", "package com.acme\n")]);
    assert_eq!(tree.sources().path(&file("com.acme", "Io.kt")), "flat/Io.kt");
}

#[test]
fn packages_are_read_past_comments_and_annotations() {
    for (text, package) in [
        ("/* package wrong;\n*/ // package wrong\npackage a.b ; import c;", "a.b"),
        (
            "@file:JvmName(\"package x\")\n@file:Suppress(\n  \"é\",\n)\npackage a.`in`.b\n\nfun f() {}",
            "a.in.b",
        ),
        ("@file:Suppress(\"a\", \"b\") package a.b", "a.b"),
        ("package // why\n\n  a.b;\nclass C {}", "a.b"),
        ("package a.\n  b\n  .c;", "a.b.c"),
        ("@Deprecated package a . b;", "a.b"),
        ("package a\npackage b {\npackage object c {}\n}", "a.b"),
        ("import a.B;\nclass C { String s = \"\"\"\npackage x;\n\"\"\"; }", ""),
        ("/* never closed", ""),
    ] {
        assert_eq!(declared_package(text, Language::KotlinOrScala), package, "{text}");
    }
}

#[test]
fn build_output_is_skipped_but_a_package_named_build_is_not() {
    let tree = Tree::new(&[
        ("pom.xml", ""),
        ("target/x/Copy.java", "package x;"),
        (".cache/x/Copy.java", "package x;"),
        ("src/x/build/Step.java", "package x.build;"),
    ]);
    assert!(tree.sources().find(&file("x", "Copy.java")).is_none());
    assert_eq!(tree.sources().path(&file("x.build", "Step.java")), "src/x/build/Step.java");
    let chosen = Sources::new(&[tree.root().join("target")], Some(tree.root())).unwrap();
    assert_eq!(chosen.path(&file("x", "Copy.java")), "target/x/Copy.java");
}

#[test]
fn a_root_outside_the_repository_gives_paths_from_that_root() {
    let tree = Tree::new(&[("repository/README", ""), ("library/main/x/A.java", "package x;")]);
    let sources =
        Sources::new(&[tree.root().join("library")], Some(&tree.root().join("repository"))).unwrap();
    assert_eq!(sources.path(&file("x", "A.java")), "main/x/A.java");
}

#[test]
fn a_root_that_is_no_folder_is_an_error() {
    let tree = Tree::new(&[("A.java", "")]);
    for name in ["A.java", "missing"] {
        let error = Sources::new(&[tree.root().join(name)], None).err().unwrap();
        assert!(error.to_string().contains(name), "{error}");
    }
}

#[test]
fn latin1_and_crlf_read_as_text() {
    let tree = Tree::new(&[("x/A.java", b"package x;\r\n\t// \x93caf\xe9\x94\r\n")]);
    assert_eq!(excerpt(&tree.sources(), &site("x.A.run", 2), 0), [(2, "// “café”".to_owned())]);
}

#[test]
fn a_line_that_the_source_lacks_has_no_excerpt() {
    let tree = Tree::with_pool(POOL);
    for line in [0, 13, u32::MAX] {
        assert_eq!(excerpt(&tree.sources(), &site("com.acme.Pool.evict", line), 1), []);
    }
}

#[test]
fn no_name_leads_outside_the_roots_or_to_other_files() {
    let tree = Tree::new(&[("Private.java", "outside"), ("root/notes.txt", "no source")]);
    let sources = Sources::new(&[tree.root().join("root")], None).unwrap();
    let absolute = tree.root().join("Private.java").display().to_string();
    for package in ["", "..", "/", "../.."] {
        for name in ["../Private.java", "..\\Private.java", "Private.java", &absolute, "notes.txt", "..", ""]
        {
            assert!(sources.find(&file(package, name)).is_none(), "{package} {name}");
            let path = sources.path(&file(package, name));
            assert!(path.split('/').all(|part| !part.is_empty() && part != ".."), "{path}");
        }
    }
}

#[cfg(unix)]
#[test]
fn a_symlink_counts_only_if_it_stays_inside_the_roots() {
    let tree = Tree::new(&[("outside/A.java", ""), ("root/shared/Real.java", "")]);
    let links = [
        ("../outside/A.java", "B.java"),
        ("../outside", "folder"),
        (".", "loop"),
        ("shared/Real.java", "C.java"),
    ];
    for (target, link) in links {
        std::os::unix::fs::symlink(target, tree.root().join("root").join(link)).unwrap();
    }
    let sources = Sources::new(&[tree.root().join("root")], None).unwrap();
    let found = ["A.java", "B.java", "C.java"].map(|name| sources.find(&file("", name)).is_some());
    assert_eq!(found, [false, false, true]);
}
