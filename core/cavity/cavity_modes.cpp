#include "cavity/cavity_modes.h"

#include "base/containers.h"
#include "base/error.h"
#include "base/parallel.h"
#include "base/text.h"
#include "cavity/boxed_section.h"
#include "cavity/cavity_field.h"
#include "cavity/empty_cylinder.h"

#include <utility>

namespace fw {
namespace {

using Count = MatchingSystem::Count;

constexpr int mostModes = 300;
/// Roots closer than this are one.
constexpr double resolution = 1e-9;

/// Harmonics that couple only to each other.
struct Family {
    std::unique_ptr<MatchingSystem> system;
    int multiplicity;
    int highestOrder;
    /// Below all resonances, and at the band's ends.
    std::array<Count, 3> counts;
};

struct Root {
    int family;
    /// Two counts with only it between them.
    std::array<Count, 2> bracket;
    CavityMode mode;
    Harmonic leading{};
    /// Without losses.
    double idealK = 0;
};

/// Ridders' method, which allows for the determinant's exponential trend.
double polish(const MatchingSystem& system, std::array<Count, 2> bracket) {
    double estimate = 0;
    const auto narrow = [&](double k) {
        const Count count = system.countAt(k);
        bracket[count.resonances > bracket[0].resonances ? 1 : 0] = count;
        return count;
    };
    while (bracket[1].k - bracket[0].k > resolution * bracket[1].k) {
        const auto [low, high] = bracket;
        const Count middle = narrow((low.k + high.k) / 2);
        if (low.poles != high.poles || high.resonances > low.resonances + 1)
            continue;
        const double step =
            (middle.k - low.k) /
            std::sqrt(1 + std::exp(low.logDeterminant + high.logDeterminant - 2 * middle.logDeterminant));
        const double before = std::exchange(estimate, middle.k + (middle.resonances > low.resonances ? -step : step));
        if (std::abs(estimate - before) < resolution * estimate)
            return estimate;
        narrow(estimate);
    }
    return bracket[1].k;
}

std::string typeOf(const Harmonic& leading) {
    return leading.order > 0 ? "HE" : leading.isSine ? "TE" : "TM";
}

class RootSearch {
public:
    RootSearch(const ResonatorStack& stack, double start, double stop, double refinement, const std::string& item,
               Progress& progress)
        : m_stack(stack), m_item(item), m_progress(progress),
          // The wall's reactance may bring a mode in from above.
          m_ks{std::min(0.5 / (stack.bounds.diagonal() * stack.densestIndex()), vacuumWavenumber(start)),
               vacuumWavenumber(start), 1.002 * vacuumWavenumber(stop)},
          m_stop(stop), m_refinement(refinement), m_basis(checkedBasis()) {}

    CavityModes run() {
        m_stack.isRound() ? addRoundFamilies() : addBoxedFamilies();
        CavityModes result;
        int inBand = 0;
        for (const Family& family : m_families) {
            result.unknowns = std::max(result.unknowns, family.system->size());
            inBand += family.counts[2].resonances - family.counts[m_stack.isRound() ? 1 : 0].resonances;
        }
        if (inBand > mostModes)
            refuse();
        // A rectangular cavity's names count each order's modes, and those below the band show their order only if
        // solved.
        for (int index = 0; index < countOf(m_families); ++index)
            isolate(index, m_families[index].counts[m_stack.isRound() ? 1 : 0], m_families[index].counts[2]);
        std::atomic<int> done = 0;
        parallelFor(countOf(m_roots), [&](int index, int) {
            m_progress.advance(1.0 * done++ / countOf(m_roots));
            solve(m_roots[index]);
        });
        std::ranges::stable_sort(m_roots, {}, [](const Root& root) { return root.mode.frequency; });
        giveNames();
        for (const Root& root : m_roots)
            if (root.mode.fieldAt && root.mode.frequency <= m_stop && vacuumWavenumber(root.mode.frequency) >= m_ks[1])
                addOrMerge(root.mode, result.modes);
        return result;
    }

private:
    [[noreturn]] void refuse() const {
        throw InputError(Message(FW_TR("The cavity has too many modes up to %1; the limit is about %2. Check the "
                                       "units, or lower the band."),
                                 formatQuantity(m_stop, "Hz"), mostModes),
                         m_item);
    }

    AxialBasis checkedBasis() const {
        if (m_ks[2] * m_stack.densestIndex() * m_stack.bounds.diagonal() > 300)
            refuse();
        return {m_stack, m_ks[2], m_refinement};
    }

    void addFamilies(const std::vector<std::vector<Harmonic>>& sets, int multiplicity) {
        const int first = countOf(m_families);
        m_families.resize(first + sets.size());
        parallelFor(countOf(sets), [&](int index, int) {
            m_progress.throwIfCancelled();
            Family& family =
                m_families[first + index] = {std::make_unique<MatchingSystem>(m_stack, m_basis, sets[index], m_ks[2]),
                                             multiplicity, sets[index].back().order};
            std::ranges::transform(m_ks, family.counts.begin(), [&](double k) { return family.system->countAt(k); });
            if (!std::ranges::all_of(family.counts,
                                     [](const Count& count) { return std::isfinite(count.logDeterminant); }))
                refuse();
        });
    }

    /// From order one on, the lowest resonance rises with the order.
    void addRoundFamilies() {
        addFamilies({{{0, true}}, {{0, false}}}, 1);
        for (int order = 1;
             order == 1 || m_families.back().counts[2].resonances > m_families.back().counts[0].resonances; order += 2)
            addFamilies({{{order, false}}, {{order + 1, false}}}, 2);
    }

    /// One for each kind of symmetry in the mirror planes.
    void addBoxedFamilies() {
        const double radius = m_stack.radii.back();
        const double spare = m_refinement * (m_stack.reach() < 1.25 * radius ? 7 : 4);
        const int highest = static_cast<int>(std::ceil(m_ks[2] * radius * m_stack.densestIndex() + spare));
        std::map<std::array<bool, 2>, std::vector<Harmonic>> sets;
        for (int order = 0; order <= highest; ++order)
            for (const bool isSine : {false, true})
                sets[{BoxedSection::isCentred(m_stack.bounds, 0) && isSine != (order % 2 == 1),
                      BoxedSection::isCentred(m_stack.bounds, 1) && isSine}]
                    .push_back({order, isSine});
        std::vector<std::vector<Harmonic>> all;
        for (const auto& entry : sets)
            all.push_back(entry.second);
        if (all[0].size() * m_basis.jumpingCount() > 3000)
            refuse();
        addFamilies(all, 1);
    }

    void isolate(int family, const Count& low, const Count& high) {
        m_progress.throwIfCancelled();
        const int roots = high.resonances - low.resonances;
        if (roots <= 0)
            return;
        if (roots == 1 || high.k - low.k < resolution * high.k) {
            m_roots.push_back({family, {low, high}, {.multiplicity = roots * m_families[family].multiplicity}});
            return;
        }
        const Count middle = m_families[family].system->countAt((low.k + high.k) / 2);
        isolate(family, low, middle);
        isolate(family, middle, high);
    }

    void solve(Root& root) const {
        const Family& family = m_families[root.family];
        const double k = root.idealK = polish(*family.system, root.bracket);
        MatchingSystem::Solution solution = family.system->solveAt(k, k >= m_ks[1]);
        root.leading = solution.leading;
        CavityMode& mode = root.mode;
        mode.frequency = k / vacuumWavenumber(1);
        if (solution.shells.empty())
            return;
        const auto field = std::make_shared<const CavityField>(m_stack, m_basis, k, std::move(solution.shells));
        const CavityField::Damping damping = field->damping(family.highestOrder);
        mode.wallQ = 1 / damping.wall;
        mode.dielectricQ = 1 / damping.dielectric;
        mode.frequency *= 1 - damping.wall / 2;
        mode.fieldAt = [field, stack = m_stack](const Vec3& point) -> std::array<ComplexVec3, 2> {
            const Vec3 local = stack.toLocal(point);
            // A curved triangle strays a little from its wall.
            if (stack.bounds.distanceTo(local) > 1e-3 * stack.reach() ||
                (stack.isRound() && std::hypot(local.x, local.y) > 1.003 * stack.wallRadius))
                return {};
            const auto inModel = [&](const Vec3& own) {
                return own.x * stack.axes[0] + own.y * stack.axes[1] + own.z * stack.axes[2];
            };
            const auto [electric, magnetic] = field->at(local);
            return {Complex(1) * inModel(electric), imaginaryUnit * inModel(magnetic)};
        };
    }

    void giveNames() {
        std::map<std::pair<int, bool>, int> ranks;
        for (Root& root : m_roots) {
            const int rank = m_stack.isRound()
                                 ? root.bracket[1].resonances - m_families[root.family].counts[0].resonances
                                 : ++ranks[{root.leading.order, root.leading.isSine}];
            root.mode.name = modeName(typeOf(root.leading), {root.leading.order, rank});
            if (!m_stack.isRound() && root.leading.order > 0)
                root.mode.name += root.leading.isSine ? "s" : "c";
        }
        const Material& filling = m_stack.fillings[0][0];
        const auto isUniform = [&](const std::vector<Material>& shell) {
            return std::ranges::count(shell, filling.name, &Material::name) == countOf(shell);
        };
        if (std::ranges::all_of(m_stack.fillings, isUniform))
            for (Root& root : m_roots)
                root.mode.name = m_stack.isRound() ? nameInCylinder(root) : nameInBox(root);
    }

    std::string nameInCylinder(const Root& root) const {
        const double frequency = m_stack.densestIndex() * root.mode.frequency;
        const auto distance = [&](const CylinderMode& mode) {
            const bool fits = mode.order == root.leading.order &&
                              (mode.order > 0 || (mode.type == WaveType::Te) == root.leading.isSine);
            return fits ? std::abs(mode.frequency(m_stack.wallRadius, m_stack.heights.back()) - frequency)
                        : Bounds::far;
        };
        return std::ranges::min(cylinderModes(m_stack.wallRadius, m_stack.heights.back(), 1.1 * frequency), {},
                                distance)
            .name();
    }

    /// With all that are degenerate with it.
    std::string nameInBox(const Root& root) const {
        const Vec3 halfWaves = m_stack.densestIndex() * root.idealK / pi * m_stack.bounds.extent();
        std::vector<std::string> names;
        for (int m = 0; m < 1.01 * halfWaves.x; ++m) {
            for (int n = 0; n < 1.01 * halfWaves.y; ++n) {
                for (int p = 0; p < 1.01 * halfWaves.z; ++p) {
                    if (std::abs(std::hypot(m / halfWaves.x, n / halfWaves.y, p / halfWaves.z) - 1) > 1e-4)
                        continue;
                    if (p > 0 && m + n > 0)
                        names.push_back(modeName("TE", {m, n, p}));
                    if (m * n > 0)
                        names.push_back(modeName("TM", {m, n, p}));
                }
            }
        }
        return names.empty() ? root.mode.name : joined(names, " + ");
    }

    /// Members of a set differ by the error of the axial basis.
    static void addOrMerge(const CavityMode& mode, std::vector<CavityMode>& modes) {
        const auto set = std::ranges::find_if(modes, [&](const CavityMode& known) {
            return mode.frequency - known.frequency < 2e-5 * mode.frequency &&
                   std::abs(1 / mode.q() - 1 / known.q()) <= 3e-3 / mode.q();
        });
        if (set == modes.end())
            return modes.push_back(mode);
        set->multiplicity += mode.multiplicity;
        // A cosine and its sine lose their letters.
        if (const std::string stem = set->name.substr(0, set->name.size() - 1); set->name != mode.name)
            set->name = set->name.back() > '9' && mode.name.starts_with(stem) ? stem : set->name + " + " + mode.name;
    }

    const ResonatorStack& m_stack;
    const std::string& m_item;
    Progress& m_progress;
    std::array<double, 3> m_ks;
    double m_stop;
    double m_refinement;
    AxialBasis m_basis;
    std::vector<Family> m_families;
    std::vector<Root> m_roots;
};

} // namespace

CavityModes findCavityModes(const ResonatorStack& stack, double start, double stop, double refinement,
                            const std::string& item, Progress& progress) {
    return RootSearch(stack, start, stop, refinement, item, progress).run();
}

} // namespace fw
