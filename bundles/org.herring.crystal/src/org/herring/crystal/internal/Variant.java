package org.herring.crystal.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;

/**
 * The shapes of the zone, with the points and paths of Setyawan and Curtarolo, Comput. Mater. Sci. 49, 299 (2010).
 * Their TRI2b is the lattice TRI2a with one vector reversed, so it never arises.
 */
public enum Variant {
    CUB("simple cubic", "Gamma X M Gamma R X | M R", "X 0 1/2 0; M 1/2 1/2 0; R 1/2 1/2 1/2"),
    FCC(
            "face-centred cubic",
            "Gamma X W K Gamma L U W L K | U X",
            "X 1/2 0 1/2; L 1/2 1/2 1/2; W 1/2 1/4 3/4; K 3/8 3/8 3/4; U 5/8 1/4 5/8"),
    BCC("body-centred cubic", "Gamma H N Gamma P H | P N", "H 1/2 -1/2 1/2; N 0 0 1/2; P 1/4 1/4 1/4"),
    TET(
            "tetragonal",
            "Gamma X M Gamma Z R A Z | X R | M A",
            "X 0 1/2 0; M 1/2 1/2 0; Z 0 0 1/2; R 0 1/2 1/2; A 1/2 1/2 1/2"),
    BCT1(
            "body-centred tetragonal",
            "Gamma X M Gamma Z P N Z1 M | X P",
            "X 0 0 1/2; M -1/2 1/2 1/2; N 0 1/2 0; P 1/4 1/4 1/4; Z η η -η; Z1 -η 1-η η"),
    BCT2("body-centred tetragonal", "Gamma X Y Sigma Gamma Z Sigma1 N P Y1 Z | X P", """
            X 0 0 1/2; Z 1/2 1/2 -1/2; N 0 1/2 0; P 1/4 1/4 1/4; Y -ζ ζ 1/2; Y1 1/2 1/2 -ζ; Sigma -η η η;
            Sigma1 η 1-η -η"""),
    ORC(
            "orthorhombic",
            "Gamma X S Y Gamma Z U R T Z | Y T | U X | S R",
            "X 1/2 0 0; Y 0 1/2 0; Z 0 0 1/2; S 1/2 1/2 0; T 0 1/2 1/2; U 1/2 0 1/2; R 1/2 1/2 1/2"),
    ORCF1("face-centred orthorhombic", "Gamma Y T Z Gamma X A1 Y | T X1 | X A Z | L Gamma", """
            X 0 η η; X1 1 1-η 1-η; Y 1/2 0 1/2; Z 1/2 1/2 0; L 1/2 1/2 1/2; T 1 1/2 1/2; A 1/2 1/2+ζ ζ;
            A1 1/2 1/2-ζ 1-ζ"""),
    ORCF2("face-centred orthorhombic", "Gamma Y C D X Gamma Z D1 H C | C1 Z | X H1 | H Y | L Gamma", """
            X 0 1/2 1/2; Y 1/2 0 1/2; Z 1/2 1/2 0; L 1/2 1/2 1/2; C 1/2 1/2-η 1-η; C1 1/2 1/2+η η; D 1/2-δ 1/2 1-δ;
            D1 1/2+δ 1/2 δ; H 1-φ 1/2-φ 1/2; H1 φ 1/2+φ 1/2"""),
    ORCF3(ORCF1, "Gamma Y T Z Gamma X A1 Y | X A Z | L Gamma"),
    ORCI("body-centred orthorhombic", "Gamma X L T W R X1 Z Gamma Y S W | L1 Y | Y1 Z", """
            X -ζ ζ ζ; X1 ζ 1-ζ -ζ; Y η -η η; Y1 1-η η -η; Z 1/2 1/2 -1/2; R 0 1/2 0; S 1/2 0 0; T 0 0 1/2;
            W 1/4 1/4 1/4; L -μ μ 1/2-δ; L1 μ -μ 1/2+δ; L2 1/2-δ 1/2+δ -μ"""),
    ORCC("base-centred orthorhombic", "Gamma X S R A Z Gamma Y X1 A1 T Y | Z T", """
            X ζ ζ 0; X1 -ζ 1-ζ 0; Y -1/2 1/2 0; Z 0 0 1/2; S 0 1/2 0; R 0 1/2 1/2; T -1/2 1/2 1/2; A ζ ζ 1/2;
            A1 -ζ 1-ζ 1/2"""),
    HEX(
            "hexagonal",
            "Gamma M K Gamma A L H A | L M | K H",
            "M 1/2 0 0; K 1/3 1/3 0; A 0 0 1/2; L 1/2 0 1/2; H 1/3 1/3 1/2"),
    RHL1("rhombohedral", "Gamma L B1 | B Z Gamma X | Q F P1 Z | L P", """
            Z 1/2 1/2 1/2; L 1/2 0 0; L1 0 0 -1/2; F 1/2 1/2 0; B η 1/2 1-η; B1 1/2 1-η η-1; P η ν ν; P1 1-ν 1-ν 1-η;
            P2 ν ν η-1; Q 1-ν ν 0; X ν 0 -ν"""),
    RHL2(
            "rhombohedral",
            "Gamma P Z Q Gamma F P1 Q1 L Z",
            "Z 1/2 -1/2 1/2; L 1/2 0 0; F 1/2 -1/2 0; P 1-ν -ν 1-ν; P1 ν ν-1 ν-1; Q η η η; Q1 1-η -η -η"),
    MCL("monoclinic", "Gamma Y H C E M1 A X H1 | M D Z | Y D", """
            X 0 1/2 0; Y 0 0 1/2; Y1 0 0 -1/2; Z 1/2 0 0; A 1/2 1/2 0; C 0 1/2 1/2; D 1/2 0 1/2; D1 1/2 0 -1/2;
            E 1/2 1/2 1/2; H 0 η 1-ν; H1 0 1-η ν; H2 0 η -ν; M 1/2 η 1-ν; M1 1/2 1-η ν; M2 1/2 η -ν"""),
    MCLC1("base-centred monoclinic", "Gamma Y F L I | I1 Z F1 | Y X1 | X Gamma N | M Gamma", """
            Y 1/2 1/2 0; Y1 -1/2 -1/2 0; Z 0 0 1/2; L 1/2 1/2 1/2; M 1/2 0 1/2; N 1/2 0 0; N1 0 -1/2 0; F 1-ζ 1-ζ 1-η;
            F1 ζ ζ η; F2 -ζ -ζ 1-η; F3 1-ζ -ζ 1-η; I φ 1-φ 1/2; I1 1-φ φ-1 1/2; X 1-ψ ψ-1 0; X1 ψ 1-ψ 0;
            X2 ψ-1 -ψ 0"""),
    MCLC2(MCLC1, "Gamma Y F L I | I1 Z F1 | N Gamma M"),
    MCLC3("base-centred monoclinic", "Gamma Y F H Z I F1 | H1 Y1 X Gamma N | M Gamma", """
            X 1/2 -1/2 0; Z 0 0 1/2; I 1/2 -1/2 1/2; M 1/2 0 1/2; N 1/2 0 0; N1 0 -1/2 0; F 1-φ 1-φ 1-ψ; F1 φ φ-1 ψ;
            F2 1-φ -φ 1-ψ; H ζ ζ η; H1 1-ζ -ζ 1-η; H2 -ζ -ζ 1-η; Y μ μ δ; Y1 1-μ -μ -δ; Y2 -μ -μ -δ; Y3 μ μ-1 δ"""),
    MCLC4(MCLC3, "Gamma Y F H Z I | H1 Y1 X Gamma N | M Gamma"),
    MCLC5("base-centred monoclinic", "Gamma Y F L I | I1 Z H F1 | H1 Y1 X Gamma N | M Gamma", """
            X 1/2 -1/2 0; Z 0 0 1/2; L 1/2 1/2 1/2; M 1/2 0 1/2; N 1/2 0 0; N1 0 -1/2 0; F ν ν ω; F1 1-ν 1-ν 1-ω;
            F2 ν ν-1 ω; H ζ ζ η; H1 1-ζ -ζ 1-η; H2 -ζ -ζ 1-η; I ρ 1-ρ 1/2; I1 1-ρ ρ-1 1/2; Y μ μ δ; Y1 1-μ -μ -δ;
            Y2 -μ -μ -δ; Y3 μ μ-1 δ"""),
    TRI1a(
            "triclinic",
            "X Gamma Y | L Gamma Z | N Gamma M | R Gamma",
            "X 1/2 0 0; Y 0 1/2 0; Z 0 0 1/2; L 1/2 1/2 0; M 0 1/2 1/2; N 1/2 0 1/2; R 1/2 1/2 1/2"),
    TRI2a(TRI1a, TRI1a.path),
    TRI1b(
            "triclinic",
            TRI1a.path,
            "X 0 -1/2 0; Y 1/2 0 0; Z -1/2 0 1/2; L 1/2 -1/2 0; M 0 0 1/2; N -1/2 -1/2 1/2; R 0 -1/2 1/2");

    private final String lattice;
    private final String path;
    private final String points;

    Variant(String lattice, String path, String points) {
        this.lattice = lattice;
        this.path = path;
        this.points = points;
    }

    Variant(Variant withSamePoints, String path) {
        this(withSamePoints.lattice, path, withSamePoints.points);
    }

    /** The Bravais lattice in words. */
    public String lattice() {
        return lattice;
    }

    /** The labels of the default path, with a bar at each break. */
    public String path() {
        return path;
    }

    /** The named points but Γ, in fractions of the reciprocal vectors of the standard primitive cell. */
    public Map<String, Vector3> points(Lattice conventional) {
        Map<String, Double> letters = letters(
                conventional.vector(0).length(),
                conventional.vector(1).length(),
                conventional.vector(2).length(),
                Cells.cosine(conventional, 0));
        Map<String, Vector3> named = new LinkedHashMap<>();
        for (String point : points.split(";\\s")) {
            List<String> words = List.of(point.split(" "));
            named.put(words.getFirst(), LinearForm.vector(words.subList(1, 4), letters));
        }
        return named;
    }

    private Map<String, Double> letters(double a, double b, double c, double cos) {
        double a2 = a * a;
        double b2 = b * b;
        double c2 = c * c;
        return switch (this) {
            case BCT1 -> Map.of("η", (1 + c2 / a2) / 4);
            case BCT2 -> Map.of("η", (1 + a2 / c2) / 4, "ζ", a2 / (2 * c2));
            case ORCF1, ORCF3 -> Map.of("ζ", (1 + a2 / b2 - a2 / c2) / 4, "η", (1 + a2 / b2 + a2 / c2) / 4);
            case ORCF2 ->
                Map.of(
                        "η",
                        (1 + a2 / b2 - a2 / c2) / 4,
                        "φ",
                        (1 + c2 / b2 - c2 / a2) / 4,
                        "δ",
                        (1 + b2 / a2 - b2 / c2) / 4);
            case ORCI ->
                Map.of(
                        "ζ",
                        (1 + a2 / c2) / 4,
                        "η",
                        (1 + b2 / c2) / 4,
                        "δ",
                        (b2 - a2) / (4 * c2),
                        "μ",
                        (a2 + b2) / (4 * c2));
            case ORCC -> Map.of("ζ", (1 + a2 / b2) / 4);
            case RHL1, RHL2 -> {
                double eta = this == RHL1 ? (1 + 4 * cos) / (2 + 4 * cos) : (1 + cos) / (2 * (1 - cos));
                yield Map.of("η", eta, "ν", 0.75 - eta / 2);
            }
            case MCL, MCLC1, MCLC2, MCLC3, MCLC4, MCLC5 ->
                monoclinicLetters(b2 / a2, b * cos / c, c * cos / b, 1 - cos * cos);
            default -> Map.of();
        };
    }

    /** From b²/a², b cos α / c, c cos α / b and sin²α. */
    private Map<String, Double> monoclinicLetters(double ratio, double bOnC, double cOnB, double sin2) {
        double corner = (1 - bOnC) / sin2;
        double zeta = this == MCLC1 || this == MCLC2 ? (2 - bOnC) / (4 * sin2) : (ratio + corner) / 4;
        double eta = 0.5 + 2 * zeta * cOnB;
        return switch (this) {
            case MCL -> Map.of("η", corner / 2, "ν", 0.5 - corner / 2 * cOnB);
            case MCLC1, MCLC2 -> {
                double psi = 0.75 - 1 / (4 * ratio * sin2);
                yield Map.of("ζ", zeta, "η", eta, "ψ", psi, "φ", psi + (0.75 - psi) * bOnC);
            }
            case MCLC3, MCLC4 -> {
                double mu = (1 + ratio) / 4;
                double delta = ratio * cOnB / 2;
                yield Map.of("ζ", zeta, "η", eta, "μ", mu, "δ", delta, "φ", 1 + zeta - 2 * mu, "ψ", eta - 2 * delta);
            }
            default -> {
                double mu = eta / 2 + ratio / 4 - ratio * cOnB / 2;
                double nu = 2 * mu - zeta;
                double omega = (4 * nu - 1 - ratio * sin2) / (2 * bOnC);
                yield Map.of(
                        "ζ",
                        zeta,
                        "η",
                        eta,
                        "μ",
                        mu,
                        "ν",
                        nu,
                        "ω",
                        omega,
                        "δ",
                        zeta * cOnB + omega / 2 - 0.25,
                        "ρ",
                        1 - zeta / ratio);
            }
        };
    }
}
