import verifier


def toleranced(lower=None, upper=None, **more):
    """A drawing whose free length has these limits."""
    length = f"{upper} max" if lower is None else f"{lower}..{upper}"
    return {"type": "compression", "wire_diameter": 2, "mean_diameter": 20, "free_length": length} | more


def audited(write, spec, text, name="lot.csv", **options):
    return verifier.audit(spec, write(text, name), **options).to_dict()


def column(*values):
    return "L0\n" + "\n".join(map(str, values))
