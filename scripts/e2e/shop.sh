# shellcheck shell=bash
# Sourced by the scripts beside it: a two-module Maven repository in a scratch folder, and the tools
# that the scripts drive. Set IMPASSE to test another binary than target/release/impasse.

repository=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
impasse=${IMPASSE:-$repository/target/release/impasse}
tools=${XDG_CACHE_HOME:-$HOME/.cache}/impasse/tools
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

export PRE_COMMIT_HOME=$scratch/pre-commit
export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_NOSYSTEM=1
export GIT_AUTHOR_NAME=test GIT_AUTHOR_EMAIL=test@example.invalid
export GIT_COMMITTER_NAME=test GIT_COMMITTER_EMAIL=test@example.invalid

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

# expect STATUS TEXT COMMAND...: the command ends with STATUS, and prints TEXT.
expect() {
    local status=$1 text=$2 actual=0
    shift 2
    "$@" >"$scratch/output" 2>&1 || actual=$?
    if [[ $actual != "$status" ]] || ! grep -qF -- "$text" "$scratch/output"; then
        cat "$scratch/output" >&2
        fail "\`$*\` should end with $status and print '$text'; it ended with $actual"
    fi
    echo "ok: $* ($status, '$text')"
}

# need COMMAND DEBIAN-PACKAGE
need() {
    command -v "$1" >/dev/null && return
    local as_root=()
    if [[ $(id -u) != 0 ]]; then as_root=(sudo); fi
    "${as_root[@]}" apt-get update -q
    "${as_root[@]}" apt-get install -qy "$2"
}

use_built_impasse() {
    [[ -x $impasse ]] || fail "there is no $impasse; run \`cargo build --release\`"
    mkdir "$scratch/bin"
    ln -s "$(realpath "$impasse")" "$scratch/bin/impasse"
    PATH=$scratch/bin:$PATH
}

use_pre_commit() {
    local version=4.7.0
    python=$tools/pre-commit-$version/bin/python
    if ! "$python" -m pre_commit --version >/dev/null 2>&1; then
        python3 -m venv --clear "$tools/pre-commit-$version"
        "$python" -m pip install --quiet --disable-pip-version-check "pre-commit==$version"
    fi
}

pre_commit() {
    "$python" -m pre_commit "$@"
}

# Commits the checkout as it is now to $scratch/impasse, for tools that want a git URL.
publish_checkout() {
    mkdir "$scratch/impasse"
    git -C "$repository" ls-files -z --cached --others --exclude-standard |
        tar -C "$repository" --null --ignore-failed-read -cf - -T - | tar -C "$scratch/impasse" -xf -
    git -C "$scratch/impasse" init -q
    git -C "$scratch/impasse" add -A
    git -C "$scratch/impasse" commit -qm "Publish"
}

# install_hook ID
install_hook() {
    cat >.pre-commit-config.yaml <<YAML
repos:
  - repo: file://$scratch/impasse
    rev: $(git -C "$scratch/impasse" rev-parse HEAD)
    hooks:
      - id: $1
YAML
    git add .pre-commit-config.yaml
    git commit -qm "Add the hook"
    pre_commit install >/dev/null
}

build() {
    mvn -B -q compile
}

checkout_java=app/src/main/java/shop/app/Checkout.java

# write_checkout OUTER INNER: `stock` takes ORDERS and then STOCK, so the other order closes a cycle.
write_checkout() {
    cat >"$checkout_java" <<JAVA
package shop.app;

import shop.stock.Stock;

public class Checkout {
    private int sold;

    public void sell() {
        synchronized (Stock.$1) {
            synchronized (Stock.$2) {
                sold++;
            }
        }
    }
}
JAVA
}

# write_pom FOLDER ARTIFACT BODY
write_pom() {
    mkdir -p "$1"
    cat >"$1/pom.xml" <<XML
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>shop</groupId><artifactId>$2</artifactId><version>1</version>
  <properties>
    <maven.compiler.source>17</maven.compiler.source><maven.compiler.target>17</maven.compiler.target>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>
  $3
</project>
XML
}

# Makes the repository, built and free of cycles on the branch `main`, and goes there.
enter_shop() {
    need git git
    need javac default-jdk-headless
    need mvn maven
    mkdir "$scratch/shop"
    cd "$scratch/shop" || exit
    write_pom . shop "<packaging>pom</packaging><modules><module>stock</module><module>app</module></modules>"
    write_pom stock stock ""
    write_pom app app "<dependencies><dependency>
      <groupId>shop</groupId><artifactId>stock</artifactId><version>1</version>
    </dependency></dependencies>"
    mkdir -p stock/src/main/java/shop/stock "$(dirname "$checkout_java")"
    cat >stock/src/main/java/shop/stock/Stock.java <<JAVA
package shop.stock;

public class Stock {
    public static final Object ORDERS = new Object();
    public static final Object STOCK = new Object();
    private int items;

    public void refill() {
        synchronized (ORDERS) {
            synchronized (STOCK) {
                items++;
            }
        }
    }
}
JAVA
    printf 'package shop.app;\n\npublic class Checkout {\n}\n' >"$checkout_java"
    echo "target/" >.gitignore
    git init -q -b main
    git add -A
    git commit -qm "Open the shop"
    build
}
