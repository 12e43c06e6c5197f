package org.herring.api.internal;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.herring.api.Analysis;
import org.herring.api.Method;
import org.herring.api.ModelMethod;
import org.herring.api.Potential;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.InputException;
import org.herring.api.component.Kind;
import org.herring.api.component.Parameter;
import org.herring.api.component.Spelling;
import org.herring.api.component.TextFile;
import org.herring.api.component.Value;
import org.herring.api.component.ValueType;
import org.herring.api.job.Calculation;
import org.herring.api.result.Result.Plugin;
import org.herring.api.xc.Functional;
import org.herring.crystal.Crystal;
import org.herring.crystal.zone.BrillouinZone;

/** Makes components from values, by their declarations. The editor and the runner both go through it. */
public final class Binder implements ValueType.Context {
    /** Unwinds from a component whose fault, or whose crystal's, has been recorded already. */
    private static final class AlreadyReported extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** Where the files that settings name come from. */
    public interface Files {
        /**
         * The text of one.
         *
         * @throws IOException with a whole sentence for the user
         */
        String read(String name) throws IOException;
    }

    private final Catalogue catalogue;
    private final Files files;
    private final Map<Value, Value> storedFiles = new IdentityHashMap<>();
    private final Map<Value, Map<String, Value>> adoptedFiles = new IdentityHashMap<>();
    private final Optional<Crystal> crystal;
    private final List<Finding> findings = new ArrayList<>();
    private final Set<Plugin> plugins = new LinkedHashSet<>();
    private final Map<Value, Value> withDefaults = new IdentityHashMap<>();
    private final List<Object> allMeanings = new ArrayList<>();
    private BrillouinZone zone;

    /** A binder for one calculation. Without a crystal, whatever needs one is left unchecked and unmade. */
    public Binder(Catalogue catalogue, Optional<Crystal> crystal) {
        this(catalogue, crystal, name -> {
            throw new IOException("No file can be read here. Give it as { name = ..., text = ... }.");
        });
    }

    /** A binder for values that come straight from an input, and so may name files. */
    public Binder(Catalogue catalogue, Optional<Crystal> crystal, Files files) {
        this.files = files;
        this.catalogue = catalogue;
        this.crystal = crystal;
    }

    public List<Finding> findings() {
        return List.copyOf(findings);
    }

    /** The plug-ins of the components met so far. */
    public Set<Plugin> plugins() {
        return new LinkedHashSet<>(plugins);
    }

    /** The settings of one type that have been read so far, whichever components they belong to. */
    public <T> List<T> meanings(Class<T> type) {
        return allMeanings.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** The component that a value names; if there is none, {@link #findings} says why. */
    public <T> Optional<T> bind(Kind<T> kind, Value value) {
        return attempt(() -> component(kind, value));
    }

    /** What a component that is in no catalogue makes from a block; if nothing, {@link #findings} says why. */
    public <T> Optional<T> bind(Component<T> component, Value.Block settings) {
        return attempt(() -> group(component, settings));
    }

    /** All components of a calculation; if they do not fit, {@link #findings} says why. */
    public Optional<Plan> plan(Value potentialValue, Value methodValue, List<Value> analysisValues) {
        boolean hasPotential = !potentialValue.equals(Calculation.NO_POTENTIAL);
        Optional<Potential> potential =
                hasPotential ? bind(Kind.POTENTIAL, potentialValue) : Optional.of(ModelMethod.NO_POTENTIAL);
        Optional<Method> method = bind(Kind.METHOD, methodValue);
        List<Analysis> analyses = new ArrayList<>();
        List<Value> sources = new ArrayList<>();
        for (Value value : analysisValues) {
            bind(Kind.ANALYSIS, value).ifPresent(analysis -> {
                analyses.add(analysis);
                sources.add(value);
            });
        }
        if (potential.isEmpty() || method.isEmpty()) {
            return Optional.empty();
        }
        return attempt(() -> {
                    if (hasPotential == method.get() instanceof ModelMethod) {
                        throw new InputException(
                                potentialValue,
                                hasPotential
                                        ? "The method brings its own Hamiltonian. Remove the potential."
                                        : "The method needs a potential. Write one such as selfconsistent.");
                    }
                    Plan plan = new Plan(potential.get(), method.get(), analyses);
                    try {
                        plan.check(potentialValue, sources);
                    } catch (InputException | AlreadyReported e) {
                        throw e;
                    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                        throw new InputException(
                                methodValue,
                                UserPlugin.blamedFor(e)
                                                .map(name -> "The plug-in " + name)
                                                .orElse("Herring") + " failed to check this calculation: " + e);
                    }
                    return plan;
                })
                .filter(plan -> analyses.size() == analysisValues.size());
    }

    /** A value that has been bound, with the defaults of all its components spelled out. */
    public Value withDefaults(Value value) {
        return value instanceof Value.Sequence list
                ? new Value.Sequence(
                        list.items().stream().map(this::withDefaults).toList())
                : withDefaults.getOrDefault(value, value);
    }

    /** A value that has been bound, with the text of each file that it names. */
    public Value withFiles(Value value) {
        if (storedFiles.isEmpty()) {
            return value;
        }
        if (value instanceof Value.Block block) {
            Map<String, Value> entries = new LinkedHashMap<>(block.entries());
            entries.replaceAll((key, entry) -> withFiles(entry));
            entries.putAll(adoptedFiles.getOrDefault(value, Map.of()));
            return new Value.Block(block.name(), entries);
        }
        return value instanceof Value.Sequence list
                ? new Value.Sequence(list.items().stream().map(this::withFiles).toList())
                : storedFiles.getOrDefault(value, value);
    }

    @Override
    public TextFile file(Value.Text name) {
        try {
            TextFile file = new TextFile(name.content(), files.read(name.content()));
            storedFiles.put(name, stored(file));
            return file;
        } catch (IOException e) {
            throw new InputException(name, e.getMessage());
        }
    }

    private static Value stored(TextFile file) {
        return new Value.Block(
                "", new TreeMap<>(Map.of("name", new Value.Text(file.name()), "text", new Value.Text(file.text()))));
    }

    @Override
    public BrillouinZone zone() {
        if (zone == null) {
            zone = new BrillouinZone(crystal().lattice());
        }
        return zone;
    }

    @Override
    public <T> T component(Kind<T> kind, Value value) {
        if (kind == Kind.FUNCTIONAL && value instanceof Value.Symbolic) {
            return kind.type().cast(Mixture.of(value, term -> component(Kind.FUNCTIONAL, term)));
        }
        Catalogue.Entry entry = entryFor(kind, value);
        plugins.add(entry.plugin());
        T made = make(entry, value, kind.type()::cast);
        return kind == Kind.FUNCTIONAL
                ? kind.type()
                        .cast(new WatchedFunctional(
                                (Functional) made,
                                entry.name(),
                                entry.isBuiltIn()
                                        ? ""
                                        : " of plug-in " + entry.plugin().name()))
                : made;
    }

    @Override
    @SuppressWarnings("unchecked") // The declaration makes a T.
    public <T> T group(Component<T> declaration, Value value) {
        return make(
                new Catalogue.Entry(
                        value instanceof Value.Block block ? block.name() : "", declaration, new Plugin("", "", null)),
                value,
                made -> (T) made);
    }

    @Override
    public Crystal crystal() {
        return crystal.orElseThrow(AlreadyReported::new);
    }

    private <T> T make(Catalogue.Entry entry, Value value, Function<Object, T> cast) {
        Settings settings = new Settings(entry, value);
        if (!settings.readAll()) {
            throw new AlreadyReported();
        }
        withDefaults.put(value, new Value.Block(entry.name(), settings.spelledOut));
        try {
            return cast.apply(Objects.requireNonNull(entry.component().create(settings), "it made null"));
        } catch (InputException | AlreadyReported e) {
            throw e;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw new InputException(
                    value,
                    "'" + entry.name() + "' of plug-in " + entry.plugin().name() + " failed with these settings: " + e);
        }
    }

    private Catalogue.Entry entryFor(Kind<?> kind, Value value) {
        List<String> known = List.copyOf(catalogue.all(kind).keySet());
        String name =
                value instanceof Value.Block block ? block.name() : value instanceof Value.Name ? value.text() : "";
        if (name.isEmpty()) {
            throw new InputException(
                    value,
                    "This must be " + Spelling.withArticle(kind.noun()) + ", not " + value.brief() + ". Write "
                            + Spelling.either(known) + ".");
        }
        return catalogue.find(kind, name).orElseThrow(() -> InputException.unknown(value, kind.noun(), name, known));
    }

    private <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (InputException e) {
            findings.add(Finding.of(e));
            return Optional.empty();
        } catch (AlreadyReported e) {
            return Optional.empty();
        }
    }

    /** The settings of one use of a component. */
    private final class Settings implements Arguments {
        private final Catalogue.Entry entry;
        private final Value use;
        private final Map<String, Value> given = new HashMap<>();
        private final Map<String, Object> meanings = new HashMap<>();
        private final Map<String, Value> spelledOut = new LinkedHashMap<>();

        Settings(Catalogue.Entry entry, Value use) {
            this.entry = entry;
            this.use = use;
        }

        /** Reads every setting, so that all faults show at once, and says whether there was none. */
        boolean readAll() {
            boolean keysKnown = true;
            if (use instanceof Value.Block block) {
                for (Map.Entry<String, Value> setting : block.entries().entrySet()) {
                    keysKnown &= accept(setting.getKey(), setting.getValue());
                }
            }
            boolean sound = keysKnown;
            for (Parameter<?> parameter : entry.component().parameters()) {
                Optional<Value> value =
                        Optional.ofNullable(given.get(parameter.name())).or(parameter::defaultValue);
                if (value.isPresent()) {
                    sound &= read(parameter, value.get());
                } else if (parameter.isRequired() && keysKnown) {
                    findings.add(Finding.of(refusal((entry.name().isEmpty() ? "This" : entry.name()) + " needs '"
                            + parameter.name() + "', "
                            + parameter.type().description() + ". Write: " + entry.name() + " { " + parameter.name()
                            + " = ... }")));
                    sound = false;
                }
            }
            return sound;
        }

        private boolean accept(String key, Value value) {
            Optional<Parameter<?>> parameter = entry.parameter(key);
            if (parameter.isPresent() && given.putIfAbsent(parameter.get().name(), value) == null) {
                return true;
            }
            InputException fault = parameter.isPresent()
                    ? refusal("'" + key + "' is set twice. Remove one.")
                    : InputException.unknown(use, (entry.name() + " setting").strip(), key, entry.parameterNames());
            findings.add(Finding.of(fault.atKey(key)));
            return false;
        }

        private boolean read(Parameter<?> parameter, Value value) {
            Optional<Object> meaning = attempt(() -> parameter.type().read(value, Binder.this));
            meaning.ifPresent(found -> meanings.put(parameter.name(), found));
            meaning.ifPresent(allMeanings::add);
            spelledOut.put(parameter.name(), withDefaults(value));
            return meaning.isPresent();
        }

        @Override
        @SuppressWarnings("unchecked") // The meaning came from this parameter's own type.
        public <T> Optional<T> find(Parameter<T> parameter) {
            return Optional.ofNullable((T) meanings.get(parameter.name()));
        }

        @Override
        public void adopt(Parameter<TextFile> parameter, String fileName, Predicate<TextFile> accepts) {
            TextFile file;
            try {
                file = new TextFile(fileName, files.read(fileName));
            } catch (IOException e) {
                if (e.getCause() != null && !(e.getCause() instanceof NoSuchFileException)) {
                    warn(e.getMessage() + " It is left out.");
                }
                return;
            }
            if (accepts.test(file)) {
                meanings.put(parameter.name(), file);
                adoptedFiles.computeIfAbsent(use, any -> new TreeMap<>()).put(parameter.name(), stored(file));
            }
        }

        @Override
        public Crystal crystal() {
            return crystal.orElseThrow(AlreadyReported::new);
        }

        @Override
        public InputException refusal(Parameter<?> parameter, String message, Value... remedies) {
            Value culprit = given.get(parameter.name());
            return culprit == null ? refusal(message) : new InputException(culprit, message, remedies);
        }

        @Override
        public InputException refusal(String message) {
            return new InputException(use, message);
        }

        @Override
        public void warn(String message) {
            findings.add(new Finding(false, refusal(message)));
        }

        @Override
        public void warn(Parameter<?> parameter, String message, Value... remedies) {
            findings.add(new Finding(false, refusal(parameter, message, remedies)));
        }
    }
}
