//! `impasse check` with no path, in the layouts of Maven, Gradle and Android.

mod common;
mod shop;

use common::Program;
use shop::{CLASSES, run, run_in, set_age, write_classes};

fn with_files(names: &[&str]) -> Program {
    let program = Program::empty();
    for name in names {
        program.write(name, "");
    }
    program
}

/// Classes that must not be loaded: a second copy would show as a note.
fn write_decoy(program: &Program, folder: &str) {
    program.write(format!("{folder}/shop/Checkout.class"), &CLASSES.mended_checkout);
}

#[track_caller]
fn assert_loads(program: &Program, flags: &[&str], folders: &[&str]) {
    let run =
        run(program, &[&["check"], flags].concat()).ends(1, &[&format!("loading {}\n", folders.join(", "))]);
    assert_eq!(run.stderr.lines().count(), 2, "{}", run.stderr);
}

#[test]
fn maven_modules_without_their_tests() {
    let program = with_files(&["app/pom.xml", "libs/stock/pom.xml"]);
    program.write("pom.xml", "<project><modules></modules></project>");
    program.write("app/target/classes/shop/Checkout.class", &CLASSES.checkout);
    program.write("app/src/main/java/shop/Checkout.java", shop::CHECKOUT);
    program.write("libs/stock/target/classes/shop/Stock.class", &CLASSES.stock);
    write_decoy(&program, "app/target/test-classes");
    write_decoy(&program, "a-deleted-module/target/classes");
    assert_loads(&program, &[], &["app/target/classes", "libs/stock/target/classes"]);

    let run = run_in(&program, "app/src", &["check"]).ends(1, &["../../libs/stock/target/classes"]);
    assert!(run.stdout.contains(" app/src/main/java/shop/Checkout.java:6"), "{}", run.stdout);
}

#[test]
fn gradle_with_java_and_kotlin_below_the_working_folder() {
    let program = with_files(&["server/settings.gradle.kts"]);
    program.write("server/app/build/classes/java/main/shop/Checkout.class", &CLASSES.checkout);
    program.write("server/app/build/classes/kotlin/main/shop/Stock.class", &CLASSES.stock);
    write_decoy(&program, "server/app/build/classes/java/test");
    write_decoy(&program, "server/buildSrc/build/classes/java/main");
    assert_loads(
        &program,
        &[],
        &["server/app/build/classes/java/main", "server/app/build/classes/kotlin/main"],
    );
}

#[test]
fn one_android_variant() {
    let program = with_files(&["settings.gradle"]);
    let free = "app/build/intermediates/javac/freeDebug/compileFreeDebugJavaWithJavac/classes";
    let paid = "app/build/intermediates/javac/paidDebug/classes";
    let release = "app/build/intermediates/built_in_kotlinc/freeRelease/compileFreeReleaseKotlin/classes";
    let library = ["stock/build/tmp/kotlin-classes/debug", "stock/build/tmp/kotlin-classes/release"];
    for (folder, minutes) in [(free, 20), (paid, 10), (release, 0)] {
        set_age(&program.write(format!("{folder}/shop/Checkout.class"), &CLASSES.checkout), minutes);
    }
    for folder in library {
        program.write(format!("{folder}/shop/Stock.class"), &CLASSES.stock);
    }
    write_decoy(&program, "app/build/tmp/kotlin-classes/freeDebugUnitTest");

    assert_loads(&program, &[], &[paid, library[0]]);
    assert_loads(&program, &["--variant", "freeDebug"], &[free, library[0]]);
    assert_loads(&program, &["--variant", "freeRelease"], &[release, library[1]]);
    run(&program, &["check", "--variant", "beta"]).ends(2, &["beta is not built", "freeDebug, freeRelease"]);
}

#[test]
fn a_project_without_sources_is_told_to_pass_classes() {
    let program = Program::empty();
    program.write("pom.xml", "");
    run(&program, &["check"]).ends(2, &["nor JVM sources", "Pass a JAR"]);
    program.write("code/shop/Stock.java", shop::STOCK);
    run(&program, &["check"]).ends(2, &["has no compiled classes; run `mvn compile`"]);
}

#[test]
fn an_unbuilt_project_names_its_build_command() {
    let projects = [
        (&["pom.xml"][..], "`mvn compile`"),
        (&["pom.xml", "mvnw"], "`./mvnw compile`"),
        (&["server/build.gradle"], "`gradle classes` in server"),
        (&["settings.gradle", "gradlew", "app/src/main/AndroidManifest.xml"], "`./gradlew assembleDebug`"),
        (&["notes.txt"], "no Maven or Gradle project"),
    ];
    for (files, advice) in projects {
        run(&with_files(files), &["check"]).ends(2, &[advice]);
    }
}

#[test]
fn an_unbuilt_module_is_a_warning() {
    for source in ["java/Page.java", "scala/Page.scala", "groovy/Page.groovy"] {
        let source = format!("web/src/main/{source}");
        let program = with_files(&["pom.xml", "web/pom.xml", &source, "sample/src/main/java/NoModule.java"]);
        write_classes(&program, "target/classes");
        run(&program, &["check"]).ends(1, &["warning: left out, with sources but no classes: web;"]);
    }
}

#[test]
fn an_unbuilt_gradle_module_needs_no_build_file() {
    let program = with_files(&["settings.gradle", "web/src/main/java/Page.java"]);
    write_classes(&program, "app/build/classes/java/main");
    run(&program, &["check"]).ends(1, &["warning: left out, with sources but no classes: web;"]);
}

#[test]
fn another_work_tree_in_the_repository_is_no_module() {
    let program = with_files(&["pom.xml", "_hotfix/pom.xml", "vendored/pom.xml"]);
    for state in ["worktrees/_hotfix", "modules/vendored"] {
        program.write(format!(".git/{state}/HEAD"), "");
    }
    program.write("_hotfix/.git", "gitdir: ../.git/worktrees/_hotfix\n");
    program.write("vendored/.git", "gitdir: ../.git/modules/vendored\n");
    write_decoy(&program, "_hotfix/target/classes");
    write_classes(&program, "vendored/target/classes");
    assert_loads(&program, &[], &["vendored/target/classes"]);
}

#[test]
fn what_a_renamed_module_left_behind_hides_no_class() {
    let program = with_files(&["settings.gradle", "engine/build.gradle"]);
    write_decoy(&program, "core/build/classes/java/main");
    write_classes(&program, "engine/build/classes/java/main");
    run(&program, &["check"]).ends(1, &["used engine/build"]);
}

#[test]
fn of_two_classes_with_one_name_the_changed_one_is_checked() {
    let program = with_files(&["pom.xml", "alpha/pom.xml", "beta/pom.xml"]);
    let source = "beta/src/main/java/shop/Checkout.java";
    set_age(&program.write(source, shop::CHECKOUT), 5);
    write_decoy(&program, "alpha/target/classes");
    write_classes(&program, "beta/target/classes");
    run(&program, &["check", "--changed", source]).ends(1, &["used beta/target"]).without_warning();
}

#[test]
fn modules_beside_a_source_set_and_beside_their_parent() {
    let program = with_files(&["parent/src/core/pom.xml", "app/pom.xml"]);
    program.write(
        "parent/pom.xml",
        "<modules><module>src/core</module><module>../app</module><!-- <module>../old</module> --></modules>",
    );
    program.write("parent/src/core/target/classes/shop/Stock.class", &CLASSES.stock);
    program.write("app/target/classes/shop/Checkout.class", &CLASSES.checkout);
    for unlisted in ["parent/src/test/resources", "parent/src/it", "old"] {
        program.write(format!("{unlisted}/pom.xml"), "");
        write_decoy(&program, &format!("{unlisted}/target/classes"));
    }
    run_in(&program, "parent", &["check"])
        .ends(1, &["loading src/core/target/classes, ../app/target/classes\n"]);
}

#[cfg(unix)]
#[test]
fn a_linked_module() {
    let program = with_files(&["build/pom.xml", "shared/pom.xml"]);
    write_classes(&program, "shared/target/classes");
    std::os::unix::fs::symlink("../shared", program.root().join("build/shared")).unwrap();
    run_in(&program, "build", &["check"]).ends(1, &["loading shared/target/classes\n"]);
}

#[test]
fn a_build_type_picks_among_flavours_and_the_flavour_picks_the_source() {
    let program = with_files(&["settings.gradle", "app/build.gradle"]);
    let (app, library) =
        ("app/build/intermediates/javac/paidRelease/classes", "stock/build/tmp/kotlin-classes/release");
    program.write(format!("{app}/shop/Checkout.class"), &CLASSES.checkout);
    program.write(format!("{library}/shop/Stock.class"), &CLASSES.stock);
    write_decoy(&program, "app/build/intermediates/javac/freeDebug/classes");
    program.write("app/src/media/java/shop/Checkout.java", shop::mended_checkout());
    program.write("app/src/paid/java/shop/Checkout.java", shop::CHECKOUT);
    assert_loads(&program, &["--variant", "release"], &[app, library]);
    let run = run(&program, &["check", "--variant", "release"]);
    assert!(run.stdout.contains(" app/src/paid/java/shop/Checkout.java:6"), "{}", run.stdout);
}

#[test]
fn named_classes_of_a_project_outside_git_have_their_sources() {
    let program = with_files(&["pom.xml"]);
    write_classes(&program, "target/classes");
    program.write("src/main/java/shop/Checkout.java", shop::CHECKOUT);
    let run = run(&program, &["check", "target/classes"]).ends(1, &[]);
    assert!(run.stdout.contains(" src/main/java/shop/Checkout.java:6"), "{}", run.stdout);
}
