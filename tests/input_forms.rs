//! Input as people bring it gives the findings of the clean form, or a message that says what it is.

mod common;
mod shop;

use std::sync::LazyLock;

use serde_json::Value;
use zip::write::SimpleFileOptions;

use common::Program;
use shop::{CLASSES, entries, jar, run, stored_zip, zip, zip_with};

const LAUNCH_SCRIPT: &[u8] = b"#!/bin/bash\nexec java -jar \"$0\" \"$@\"\n";
const JUNK: &[u8] = b"\x00\x05\x16\x07 attributes of another file";

static CLEAN: LazyLock<Value> = LazyLock::new(|| {
    let report = shop::compiled().check(&[]);
    assert_eq!(report.rules(), ["deadlock"]);
    report.sarif["runs"][0]["results"].clone()
});

/// The same results as the folder of classes gives, and no notice.
#[track_caller]
fn assert_clean(program: &Program, paths: &[&str]) {
    let report = common::check(program.root(), paths);
    assert_eq!(report.sarif["runs"][0]["results"], *CLEAN);
    assert_eq!(report.notifications(), [""; 0]);
}

#[track_caller]
fn assert_file_is_clean(name: &str, bytes: &[u8]) {
    assert_clean(&with_file(name, bytes), &[name]);
}

#[track_caller]
fn assert_zipped_and_unpacked_are_clean(files: &[(String, &[u8])]) {
    let files: Vec<_> = files.iter().map(|(name, bytes)| (name.as_str(), *bytes)).collect();
    let program = with_file("shop.zip", &zip(&files));
    for (name, bytes) in files {
        program.write(format!("unpacked/{name}"), bytes);
    }
    assert_clean(&program, &["shop.zip"]);
    assert_clean(&program, &["unpacked"]);
}

#[track_caller]
fn assert_refused(name: &str, bytes: &[u8], words: &[&str]) {
    let run = run(&with_file(name, bytes), &["check", name]).ends(2, &[&[name], words].concat());
    assert_eq!(run.stdout, "");
}

fn with_file(name: &str, bytes: &[u8]) -> Program {
    let program = Program::empty();
    program.write(name, bytes);
    program
}

fn zip64() -> Vec<u8> {
    // Only this many entries force the zip64 form of the archive's end.
    let names: Vec<String> = (0..=u16::MAX).map(|number| number.to_string()).collect();
    let resources = names.iter().map(|name| (name.as_str(), &b""[..]));
    stored_zip(&resources.chain(entries()).collect::<Vec<_>>())
}

#[test]
fn deflated_and_stored_jars() {
    assert_file_is_clean("shop.jar", &jar());
    assert_file_is_clean("shop.jar", &stored_zip(&entries()));
}

#[test]
fn kinds_are_known_by_content() {
    assert_file_is_clean("download", &jar());
    assert_file_is_clean("shop.class", &jar());
    let program = with_file("first.jar", &CLASSES.checkout);
    program.write("second", &CLASSES.stock);
    assert_clean(&program, &["first.jar", "second"]);
}

#[test]
fn zip64_archives_with_and_without_a_script() {
    assert_file_is_clean("sizes.jar", &zip_with(SimpleFileOptions::default().large_file(true), &entries()));
    let many = zip64();
    assert_file_is_clean("many.jar", &many);
    assert_file_is_clean("launched.jar", &[LAUNCH_SCRIPT, &many].concat());
}

#[test]
fn an_entry_larger_than_one_read() {
    let mut state = 1u32;
    let noise = std::iter::repeat_with(|| {
        state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        state.to_be_bytes()[0]
    });
    let noise: Vec<u8> = noise.take(700_000).collect();
    let library = stored_zip(&[&[("noise", &noise[..])], &entries()[..]].concat());
    assert_file_is_clean("shop.war", &zip(&[("WEB-INF/lib/shop.jar", &library)]));
}

#[test]
fn a_spring_boot_jar_behind_a_launch_script() {
    let library = zip(&[("shop/Stock.class", &CLASSES.stock)]);
    let boot = stored_zip(&[
        ("BOOT-INF/lib/stock.jar", &library),
        ("BOOT-INF/classes/shop/Checkout.class", &CLASSES.checkout),
    ]);
    assert_file_is_clean("shop.jar", &[LAUNCH_SCRIPT, &boot].concat());
}

#[test]
fn a_war_inside_an_ear() {
    let library = zip(&[("shop/Stock.class", &CLASSES.stock)]);
    let war = zip(&[
        ("WEB-INF/lib/stock.jar", &library),
        ("WEB-INF/classes/shop/Checkout.class", &CLASSES.checkout),
    ]);
    assert_file_is_clean("shop.ear", &zip(&[("shop.war", &war)]));
}

#[test]
fn a_rar_is_read_if_it_is_a_resource_adapter() {
    let adapter = zip(&[("stock.jar", &zip(&[("shop/Stock.class", &CLASSES.stock)]))]);
    let war = zip(&[("WEB-INF/classes/shop/Checkout.class", &CLASSES.checkout)]);
    for root in ["", "./", "shop.ear/"] {
        let files = [("stock.rar", &adapter[..]), ("shop.war", &war), ("photos.rar", b"Rar!\x1a\x07\0")];
        assert_zipped_and_unpacked_are_clean(&files.map(|(name, bytes)| (format!("{root}{name}"), bytes)));
    }
}

#[test]
fn an_aar_without_its_tools() {
    let mended = zip(&[("shop/Checkout.class", &CLASSES.mended_checkout)]);
    let aar = zip(&[
        ("AndroidManifest.xml", b""),
        ("api.jar", &mended),
        ("lint.jar", &mended),
        ("libs/stock.jar", &zip(&[("shop/Stock.class", &CLASSES.stock)])),
        ("classes.jar", &zip(&[("shop/Checkout.class", &CLASSES.checkout)])),
    ]);
    assert_file_is_clean("shop.aar", &aar);
}

#[test]
fn a_jmod_without_the_jar_in_it() {
    let archive = zip(&[
        ("classes/shop/Checkout.class", &CLASSES.checkout),
        ("classes/shop/Stock.class", &CLASSES.stock),
        ("lib/jrt-fs.jar", &jar()),
    ]);
    assert_file_is_clean("shop.jmod", &[b"JM\x01\x00", &archive[..]].concat());
}

#[test]
fn a_multi_release_jar_gives_its_newest_classes() {
    let archive = zip(&[
        ("META-INF/MANIFEST.MF", b"Manifest-Version: 1.0\r\nMulti-Release: true\r\n"),
        ("shop/Checkout.class", &CLASSES.mended_checkout),
        ("shop/Stock.class", &CLASSES.stock),
        ("META-INF/versions/9/shop/Checkout.class", &CLASSES.mended_checkout),
        ("META-INF/versions/17/shop/Checkout.class", &CLASSES.checkout),
    ]);
    assert_file_is_clean("shop.jar", &archive);
}

#[test]
fn versions_below_the_top_go_by_the_nearest_manifest() {
    let roots = [
        ["shop-1.0/"; 3],
        ["./"; 3],
        ["", "WEB-INF/classes/", "WEB-INF/classes/"],
        ["shop/", "shop/WEB-INF/classes/", "shop/WEB-INF/classes/"],
        ["", "BOOT-INF/classes/", ""],
    ];
    for [of_manifest, of_classes, of_versions] in roots {
        for is_multi_release in [true, false] {
            let manifest = format!("Multi-Release: {is_multi_release}\r\n");
            let (faulty, mended) = (&CLASSES.checkout[..], &CLASSES.mended_checkout[..]);
            let (base, version) = if is_multi_release { (mended, faulty) } else { (faulty, mended) };
            assert_zipped_and_unpacked_are_clean(&[
                (format!("{of_manifest}META-INF/MANIFEST.MF"), manifest.as_bytes()),
                (format!("{of_versions}META-INF/versions/17/shop/Checkout.class"), version),
                (format!("{of_classes}shop/Checkout.class"), base),
                (format!("{of_classes}shop/Stock.class"), &CLASSES.stock),
            ]);
        }
    }
}

#[test]
fn versions_do_not_count_unless_the_manifest_says_so() {
    let versioned = [("META-INF/versions/17/shop/Checkout.class", &CLASSES.mended_checkout[..])];
    assert_file_is_clean("shop.jar", &zip(&[&versioned[..], &entries()].concat()));
}

#[test]
fn an_unpacked_jar_goes_by_its_manifest() {
    let program = shop::compiled();
    program.write("classes/META-INF/versions/17/shop/Checkout.class", &CLASSES.mended_checkout);
    run(&program, &["check", "classes"]).ends(0, &[]);
    program.write("classes/META-INF/MANIFEST.MF", "Manifest-Version: 1.0\r\n");
    run(&program, &["check", "classes"]).ends(1, &[]);
    program.write("classes/META-INF/MANIFEST.MF", "Multi-Release: true\r\n");
    run(&program, &["check", "classes"]).ends(0, &[]);
}

#[test]
fn a_pattern_takes_capitals_and_leaves_litter() {
    let program = with_file("libs/more/SHOP.JAR", &jar());
    program.write("libs/more/._SHOP.jar", JUNK);
    program.write("libs/notes.txt", "");
    for pattern in
        ["libs/more/*.jar", "libs/**/*.jar", "**/more/*.jar", "l*/**/SHOP.JAR", "libs/**", "**/libs/*/"]
    {
        assert_clean(&program, &[pattern]);
    }
    program.write(".out-1/shop.jar", jar());
    assert_clean(&program, &[".out-*/shop.jar"]);
    assert_clean(&program, &["**/*.jar"]);
}

#[cfg(target_os = "linux")]
#[test]
fn a_pattern_passes_odd_names_and_reports_a_broken_link() {
    use std::os::unix::ffi::OsStrExt;

    let program = with_file("libs/shop.jar", &jar());
    program.write(std::ffi::OsStr::from_bytes(b"libs/caf\xE9.txt"), "");
    assert_clean(&program, &["libs/*.jar"]);
    std::os::unix::fs::symlink("nowhere", program.root().join("libs/gone.jar")).unwrap();
    run(&program, &["check", "**/*.jar"]).ends(2, &["cannot read libs/gone.jar"]);
}

#[test]
fn litter_capitals_spaces_and_accents() {
    let files = [
        ("__MACOSX/shop/._Stock.class", JUNK),
        ("._lib.jar", JUNK),
        (".DS_Store", JUNK),
        ("Café crème/CHECKOUT.CLASS", &CLASSES.checkout),
        ("Lib/Stock Ä.JAR", &zip(&[("shop\\Stock.class", &CLASSES.stock)])),
    ];
    assert_file_is_clean("Mein Geschäft.JAR", &zip(&files));
    let program = Program::empty();
    for (name, bytes) in files {
        program.write(format!("un packed/{name}"), bytes);
    }
    assert_clean(&program, &["un packed"]);
}

#[cfg(unix)]
#[test]
fn links_are_followed_once() {
    let program = with_file("elsewhere/Stock.class", &CLASSES.stock);
    program.write("classes/shop/Checkout.class", &CLASSES.checkout);
    for (target, link) in
        [("..", "shop/up"), ("../elsewhere", "a"), ("../elsewhere", "b"), ("me", "me"), ("no", "c")]
    {
        std::os::unix::fs::symlink(target, program.classes().join(link)).unwrap();
    }
    assert_clean(&program, &["classes"]);
    assert_clean(&program, &["classes/**/*.class"]);
}

#[cfg(unix)]
#[test]
fn a_loop_of_links_that_are_named_as_archives_is_only_a_warning() {
    let program = with_file("libs/shop.jar", &jar());
    for (target, link) in
        [("me.jar", "me.jar"), ("a.jar", "b.jar"), ("../libs/b.jar", "a.jar"), ("me.jar/x", "c.jar")]
    {
        std::os::unix::fs::symlink(target, program.root().join("libs").join(link)).unwrap();
    }
    for path in ["libs", "libs/*.jar"] {
        run(&program, &["check", path]).ends(1, &["warning:", "libs/me.jar", "libs/a.jar", "libs/c.jar"]);
    }
    run(&program, &["check", "libs/me.jar"]).ends(2, &["no readable class", "cannot read libs/me.jar"]);
    std::os::unix::fs::symlink("nowhere", program.root().join("libs/gone.jar")).unwrap();
    run(&program, &["check", "libs"]).ends(2, &["cannot read libs/gone.jar"]);
}

#[cfg(unix)]
#[test]
fn a_broken_link_among_the_jars_of_a_classpath_is_a_warning() {
    let program = with_file("shop.jar", &jar());
    program.write("libs/empty.jar", zip(&[("notes.txt", b"")]));
    for (target, link) in [("me.jar", "me.jar"), ("nowhere", "gone.jar"), ("nowhere", "gone.txt")] {
        std::os::unix::fs::symlink(target, program.root().join("libs").join(link)).unwrap();
    }
    let run = run(&program, &["check", "shop.jar", "--classpath", "libs/*"])
        .ends(1, &["warning: libs/me.jar is on the classpath", "warning: libs/gone.jar is on the classpath"]);
    assert!(!run.stderr.contains("gone.txt"), "{}", run.stderr);
}

#[test]
fn a_zip_among_archives_gets_a_note_unless_it_is_a_resource() {
    let program = with_file("bundle.zip", &zip(&[("shop.jar", &jar()), ("plugins/more.zip", &jar())]));
    program.write("bundle/shop.jar", jar());
    program.write("bundle/plugins/more.zip", jar());
    for path in ["bundle.zip", "bundle"] {
        run(&program, &["check", path]).ends(1, &[&format!("note: {path} also holds plugins/more.zip")]);
    }
    let aar = zip(&[("AndroidManifest.xml", b""), ("classes.jar", &jar()), ("annotations.zip", JUNK)]);
    assert_file_is_clean("shop.aar", &aar);
}

#[test]
fn the_first_of_two_classes_wins_with_a_note() {
    let program = with_file("faulty.jar", &jar());
    program.write("mended.jar", zip(&[("shop/Checkout.class", &CLASSES.mended_checkout)]));
    run(&program, &["check", "faulty.jar", "mended.jar"]).ends(1, &["note:", "Checkout"]);
    run(&program, &["check", "mended.jar", "faulty.jar"]).ends(0, &["note:", "Checkout"]);
}

#[test]
fn a_damaged_entry_is_skipped_by_name() {
    let extra = [("shop/Bent.class", &b"\xCA\xFE\xBA\xBE to be bent"[..]), ("shop/Text.class", b"text")];
    let mut archive = stored_zip(&[&extra[..], &entries()].concat());
    let at = archive.windows(4).position(|window| window == b"bent").unwrap();
    archive[at] ^= 1;
    let report = common::check(with_file("shop.jar", &archive).root(), &["shop.jar"]);
    assert_eq!(report.sarif["runs"][0]["results"], *CLEAN);
    assert_eq!(
        report.notifications(),
        [
            "skipped shop.jar!/shop/Bent.class: its checksum is wrong",
            "skipped shop.jar!/shop/Text.class: it is not a class file"
        ]
    );
}

#[test]
fn an_entry_name_puts_no_control_code_on_the_terminal() {
    let archive = zip(&[&[("\x1b[2J\n::error::x.class", &b"text"[..])], &entries()[..]].concat());
    let run = run(&with_file("shop.jar", &archive), &["check", "shop.jar"]).ends(1, &["x.class"]);
    assert!(!run.stderr.contains('\x1b') && !run.stderr.contains("\n::error"), "{}", run.stderr);
}

#[test]
fn an_archive_that_is_cut_short_is_refused() {
    assert_refused("shop.jar", &jar()[..300], &["unfinished download"]);
    // The stored library is whole, and must not be taken for the archive.
    let boot = stored_zip(&[("BOOT-INF/lib/shop.jar", &jar()), ("rest", &[0; 2000])]);
    assert_refused("boot.jar", &boot[..boot.len() - 1000], &["unfinished download"]);
    assert_refused("boot.jar", &[LAUNCH_SCRIPT, &jar()[..300]].concat(), &["unfinished download"]);
}

#[test]
fn a_broken_library_is_refused_and_a_broken_resource_is_not() {
    let with = |name| zip(&[&[(name, &jar()[..300])], &entries()[..]].concat());
    assert_refused("shop.war", &with("WEB-INF/lib/half.jar"), &["shop.war!/WEB-INF/lib/half.jar"]);
    let distribution = zip(&[("app-1/lib/shop.jar", &jar()), ("app-1/lib/half.jar", &jar()[..300])]);
    assert_refused("app.zip", &distribution, &["app-1/lib/half.jar"]);
    let war = zip(&[("WEB-INF/lib/shop.jar", &jar()), ("download/applet.jar", JUNK)]);
    run(&with_file("shop.war", &war), &["check", "shop.war"]).ends(1, &["skipped a resource"]);
    run(&with_file("shop.jar", &with("samples/half.jar")), &["check", "shop.jar"])
        .ends(1, &["warning:", "shop.jar!/samples/half.jar"]);
}

#[test]
fn a_broken_archive_in_a_folder_is_a_resource_only_among_classes() {
    let program = shop::compiled();
    program.write("classes/fixtures/broken.jar", JUNK);
    run(&program, &["check", "classes"])
        .ends(1, &["warning: skipped a resource: classes/fixtures/broken.jar"]);
    program.write("classes/lib/broken.jar", JUNK);
    run(&program, &["check", "classes"]).ends(2, &["classes/lib/broken.jar"]);

    program.write("jars/shop.jar", jar());
    program.write("jars/more/broken.jar", JUNK);
    run(&program, &["check", "jars"]).ends(2, &["jars/more/broken.jar"]);
}

#[test]
fn wrong_files_are_named_for_what_they_are() {
    let dex = b"dex\n035\0";
    assert_refused(
        "app.apk",
        &zip(&[("AndroidManifest.xml", b""), ("classes.dex", dex)]),
        &["an APK", "AAR or JAR"],
    );
    assert_refused(
        "config.de.apk",
        &zip(&[("AndroidManifest.xml", b""), ("resources.arsc", b"")]),
        &["an APK"],
    );
    assert_refused("artifact.zip", &zip(&[("shop.zip", &jar())]), &["another ZIP"]);
    assert_refused("classes.dex", dex, &["a DEX file", "AAR or JAR"]);
    assert_refused(
        "shop-sources.jar",
        &zip(&[("shop/Stock.java", b"")]),
        &["a sources JAR", "without `-sources`"],
    );
    assert_refused("SHOP.JAR", &zip(&[("SHOP/STOCK.JAVA", b"")]), &["a sources JAR"]);
    assert_refused("shop.jar", b"\n<!DOCTYPE html><title>404</title>", &["error page", "again"]);
    assert_refused("shop.jar", b"{\"errors\": [404]}", &["error page"]);
    assert_refused("shop.jar", b"403 Forbidden", &["error page"]);
    assert_refused("AndroidManifest.xml", b"<manifest/>", &["is text", "Pass a JAR"]);
    assert_refused("shop.jar", b"version https://git-lfs.github.com/spec/v1\n", &["git lfs pull"]);
    assert_refused("shop.jar", b"", &["is empty"]);
    assert_refused("Stock.java", shop::STOCK.as_bytes(), &["a source file", "--changed"]);
    assert_refused("notes.txt", b"hello", &["neither a class file nor"]);
}

#[test]
fn a_library_of_resources_is_no_wrong_file() {
    let program = with_file("shop.jar", &jar());
    program.write("zones.jar", zip(&[("data/zones.zip", JUNK)]));
    program.write("fonts.aar", zip(&[("AndroidManifest.xml", b""), ("assets/fonts.zip", JUNK)]));
    run(&program, &["check", "shop.jar", "zones.jar", "fonts.aar"])
        .ends(1, &["zones.jar holds no class", "fonts.aar holds no class"])
        .without_warning();
}

#[test]
fn a_stray_class_does_not_hide_a_wrong_input() {
    let stray = zip(&[("shop/Stock.class", &CLASSES.stock)]);
    let apk = zip(&[("AndroidManifest.xml", b""), ("classes.dex", b""), ("assets/plugin.jar", &stray)]);
    assert_refused("app.apk", &apk, &["an APK"]);

    let program = with_file("app/src/Checkout.java", shop::CHECKOUT.as_bytes());
    program.write("app/gradle/wrapper/gradle-wrapper.jar", &stray);
    run(&program, &["check", "app"]).ends(2, &["app holds sources but no class"]);
    program.write("app/libs/stock.jar", &stray);
    run(&program, &["check", "app"]).ends(0, &["warning: app holds sources, but no class outside"]);
}

#[test]
fn a_wrong_file_is_named_inside_another() {
    assert_refused("artifact.zip", &zip(&[("out/app.apk", JUNK)]), &["only DEX code"]);
    let program = with_file("libs/shop-sources.jar", &zip(&[("shop/Stock.java", b"")]));
    run(&program, &["check", "libs"]).ends(2, &["libs/shop-sources.jar is a sources JAR"]);
}

#[test]
fn a_sample_among_resources_makes_no_sources_jar() {
    assert_refused("editor.jar", &zip(&[("META-INF/resources/demo/Sample.java", b"")]), &["no class found"]);
}

#[test]
fn folders_without_classes_are_refused() {
    let program = with_file("src/Stock.java", shop::STOCK.as_bytes());
    program.write("docs/index.html", "");
    run(&program, &["check", "src"]).ends(2, &["src holds sources but no class"]);
    run(&program, &["check", "docs"]).ends(2, &["no class"]);
    program.write("dist/shop.zip", jar());
    run(&program, &["check", "dist"]).ends(2, &["dist holds no class, but a ZIP"]);
    run(&program, &["check", "absent"]).ends(2, &["cannot read absent"]);
}

#[test]
fn a_sources_jar_beside_the_real_one_is_only_a_warning() {
    let program = with_file("libs/shop.jar", &jar());
    program.write("libs/shop-sources.jar", zip(&[("shop/Stock.java", b"")]));
    run(&program, &["check", "libs/*.jar"]).ends(1, &["warning: libs/shop-sources.jar is a sources JAR"]);
    assert_clean(&program, &["libs"]);
}

#[test]
fn an_entry_without_classes_on_the_classpath_is_only_a_warning() {
    let program = shop::compiled();
    program.write("src/Stock.java", shop::STOCK);
    program.write("shop-sources.jar", zip(&[("shop/Stock.java", b"")]));
    program.write("libshop.so", b"\x7FELF\0");
    let entries = [
        ("src", "warning: src holds sources"),
        ("shop-sources.jar", "is a sources JAR"),
        ("libshop.so", "warning"),
    ];
    for (entry, warning) in entries {
        run(&program, &["check", "classes", "--classpath", entry]).ends(1, &[warning]);
    }
    program.write("half.zip", &jar()[..300]);
    run(&program, &["check", "classes", "--classpath", "half.zip"]).ends(2, &["unfinished download"]);
}

#[test]
fn an_apk_beside_classes_is_only_a_warning() {
    let program = shop::compiled();
    program.write("app.apk", zip(&[("AndroidManifest.xml", b""), ("classes.dex", b"")]));
    run(&program, &["check", "classes", "app.apk"]).ends(1, &["warning: app.apk is an APK"]);
}

#[test]
fn the_classpath_is_read_as_java_reads_it() {
    let program = with_file("classes/shop/Checkout.class", &CLASSES.checkout);
    program.write("lib/stock.jar", zip(&[("shop/Stock.class", &CLASSES.stock)]));
    program.write("lib/README", "not a library");
    let classpath = std::env::join_paths(["absent", "lib/*"]).unwrap().into_string().unwrap();
    run(&program, &["check", "classes"]).ends(0, &[]);
    run(&program, &["check", "classes", "--classpath", &classpath])
        .ends(1, &["warning: absent is on the classpath, but nothing is there"]);

    program.write("aars/stock.aar", zip(&[("classes.jar", &jar())]));
    run(&program, &["check", "classes", "--classpath", "aars/*"]).ends(0, &["`*` takes only `.jar`"]);
    run(&program, &["check", "classes", "--classpath", "aars/*.aar"]).ends(1, &[]).without_warning();
}

#[test]
fn a_module_keeps_outside_code_from_the_packages_that_it_does_not_export() {
    let rules = |exports: &str| {
        let program = Program::empty();
        let sources = [
            ("module-info.java", format!("module shop {{ exports shop; {exports} }}")),
            ("shop/Shop.java", "package shop; public class Shop {}".to_owned()),
            (
                "shop/types/Type.java",
                "package shop.types; public class Type { static Type ANY = new Any(); }".to_owned(),
            ),
            ("shop/types/Any.java", "package shop.types; public class Any extends Type {}".to_owned()),
        ];
        let sources = sources.map(|(name, text)| {
            program.write(name, text);
            program.root().join(name)
        });
        let mut javac = common::jdk_tool("javac");
        assert!(
            javac
                .args(["--release", "11", "-d"])
                .arg(program.root().join("out"))
                .args(sources)
                .status()
                .unwrap()
                .success()
        );
        let report = common::check(program.root(), &["out"]);
        assert_eq!(report.notifications(), [""; 0]);
        report.rules().len()
    };
    assert_eq!((rules(""), rules("exports shop.types;")), (0, 1));
}

/// As JaCoCo writes it for Java 10 and older. With a call before it, the helper's `unlock` would not come first.
#[test]
fn a_coverage_tools_opening_call_is_not_the_programs() {
    let rules = |maker: &str| {
        let source = format!(
            "public class Pool {{
               private final java.util.concurrent.locks.Lock lock = new java.util.concurrent.locks.ReentrantLock();
               private static boolean[] {maker}() {{ return new boolean[1]; }}
               private void leave() throws Exception {{
                 boolean[] probes = {maker}();
                 lock.unlock();
                 probes[0] = true;
                 Thread.sleep(1);
               }}
               public void run() throws Exception {{ lock.lock(); leave(); }}
             }}"
        );
        Program::compile(&[("Pool.java", source)]).check(&[]).rules().join("")
    };
    assert_eq!(["$jacocoInit", "flags"].map(rules), ["", "lock-leak"]);
}

#[test]
fn kotlin_metadata_that_shading_has_moved() {
    let constant = |text: &str| [&(text.len() as u16).to_be_bytes(), text.as_bytes()].concat();
    let original = constant("Lkotlin/Metadata;");
    let results_with = |descriptor: &str| {
        let program = common::cases::Cases::prebuilt("kotlin").program;
        for class in common::files_below(&program.classes()) {
            let mut bytes = std::fs::read(&class).unwrap();
            if let Some(at) = bytes.windows(original.len()).position(|window| window == original) {
                bytes.splice(at..at + original.len(), constant(descriptor));
                std::fs::write(&class, bytes).unwrap();
            }
        }
        program.check(&[]).sarif["runs"][0]["results"].clone()
    };
    let clean = results_with("Lkotlin/Metadata;");
    assert_eq!(results_with("Lshaded/kotlin/Metadata;"), clean);
    assert_ne!(results_with("Lother/Metadata;"), clean);
}
