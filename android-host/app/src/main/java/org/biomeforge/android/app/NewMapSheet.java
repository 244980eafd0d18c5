package org.biomeforge.android.app;

import android.app.Activity;
import android.view.View;
import android.widget.EditText;
import android.widget.SeekBar;
import android.widget.TextView;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.biomeforge.android.work.AppController;
import org.biomeforge.android.work.Captions;
import org.biomeforge.android.work.NewMapForm;
import org.biomeforge.android.work.ScreenState;
import org.biomeforge.operations.Choices;
import org.biomeforge.operations.Choices.BiomeChoice;
import org.biomeforge.operations.Choices.GeneratorChoice;
import org.biomeforge.operations.Choices.PolicyChoice;
import org.biomeforge.operations.Choices.PresetChoice;
import org.biomeforge.operations.RandomSeeds;

/** The sheet on which a new map is asked for. Its pickers follow the catalog while it is open. */
final class NewMapSheet extends Sheet {
    private static final int PERCENT = 100;

    private final ChipGroup biomes;
    private final ChipGroup presets;
    private final ChipGroup generators;
    private final ChipGroup policies;
    private final GoalDials goals;
    private final SizeFields size;
    private final EditText seed;
    private Choices choices;
    private NewMapForm form;

    NewMapSheet(Activity activity, AppController controller) {
        super(activity, R.layout.new_map);
        choices = controller.screen().choices();
        form = controller.screen().form();
        biomes = new ChipGroup(find(R.id.biome), id -> choices.findBiome(id).ifPresent(this::switchTo));
        presets = new ChipGroup(find(R.id.preset), this::startPreset);
        generators = new ChipGroup(find(R.id.generator), id -> set(form.withGenerator(id)));
        policies = new ChipGroup(find(R.id.policy), id -> set(form.withPolicy(id)));
        goals = new GoalDials(dialog, binding -> set(form.withGoals(binding)));
        size = new SizeFields(dialog);
        form.size().ifPresent(size::show);
        seed = find(R.id.seed);
        seed.setText(form.seed());
        connectDifficulty();
        on(R.id.roll_seed, () -> seed.setText(RandomSeeds.phrase()));
        on(R.id.generate, () -> submit(controller));
    }

    /** What has been typed for the size stays, unless the biome has another of its own. */
    private void switchTo(BiomeChoice biome) {
        set(size.typed().map(form::withSize).orElse(form).switchTo(biome, choices));
        form.size().ifPresent(size::show);
    }

    private void startPreset(String id) {
        choices.findBiome(form.biome()).ifPresent(own -> set(form.startPreset(id, own)));
        form.size().ifPresent(size::show);
        this.<SeekBar>find(R.id.difficulty).setProgress(percent());
    }

    /** The biome's presets, and after them the choice of none. */
    private void showPresets(BiomeChoice biome) {
        List<String> offered = ids(biome.presets(), PresetChoice::id);
        if (!offered.isEmpty()) {
            offered.add("");
        }
        String none = string(R.string.no_preset);
        presets.show(offered, id -> biome.findPreset(id).map(PresetChoice::name).orElse(none), form.preset());
        TextView about = find(R.id.preset_about);
        about.setText(biome.findPreset(form.preset()).map(PresetChoice::about).orElse(""));
        Controls.reveal(about, about.length() > 0);
        reveal(R.id.preset_label, !offered.isEmpty());
    }

    private void submit(AppController controller) {
        size.typedOrFlagged().ifPresent(cells -> {
            controller.generate(
                    form.withSize(cells).withSeed(seed.getText().toString().trim()));
            dialog.dismiss();
        });
    }

    private void connectDifficulty() {
        SeekBar dial = find(R.id.difficulty);
        dial.setProgress(percent());
        Controls.onMove(dial, progress -> set(form.withDifficulty(progress / (double) PERCENT)));
    }

    @Override
    void show(ScreenState screen) {
        choices = screen.choices();
        String before = form.biome();
        set(form);
        if (!form.biome().equals(before)) {
            form.size().ifPresent(size::show);
        }
    }

    private void set(NewMapForm wanted) {
        form = wanted.fitTo(choices);
        Optional<BiomeChoice> biome = choices.findBiome(form.biome());
        List<GeneratorChoice> offered =
                new ArrayList<>(biome.map(BiomeChoice::generators).orElse(List.of()));
        // The biome's own comes first.
        biome.ifPresent(
                own -> offered.sort(Comparator.comparing(choice -> !choice.id().equals(own.generator()))));
        Optional<GeneratorChoice> generator = biome.flatMap(own -> own.findGenerator(form.generator()));
        List<PolicyChoice> fitting = generator.map(GeneratorChoice::policies).orElse(List.of());
        biomes.show(ids(choices.biomes(), BiomeChoice::id), id -> Captions.ofBiome(id, choices), form.biome());
        biome.ifPresent(this::showPresets);
        generators.show(ids(offered, GeneratorChoice::id), id -> id, form.generator());
        policies.show(ids(fitting, PolicyChoice::id), id -> id, form.policy());
        biome.ifPresent(own -> goals.show(own, form.goals()));
        reveal(R.id.policy_label, !fitting.isEmpty());
        showDial(generator.filter(choice -> choice.hasDialWith(form.policy())).isPresent(), withDial(offered));
    }

    private static <T> List<String> ids(List<T> all, Function<T, String> id) {
        return all.stream().map(id).collect(Collectors.toList());
    }

    /** The ids of the generators and policies on which the dial acts. */
    private static List<String> withDial(List<GeneratorChoice> offered) {
        List<String> ids = new ArrayList<>();
        for (GeneratorChoice generator : offered) {
            if (generator.hasDial()) {
                ids.add(generator.id());
            } else {
                generator.policies().stream().filter(PolicyChoice::hasDial).forEach(policy -> ids.add(policy.id()));
            }
        }
        return ids;
    }

    /** The dial is live only where it changes the map. Elsewhere its label says what to choose. */
    private void showDial(boolean live, List<String> takers) {
        View dial = find(R.id.difficulty);
        dial.setEnabled(live);
        Controls.reveal(dial, !takers.isEmpty());
        reveal(R.id.difficulty_label, !takers.isEmpty());
        if (live) {
            label(R.id.difficulty_label, R.string.difficulty, form.difficulty());
        } else {
            label(R.id.difficulty_label, R.string.difficulty_idle, String.join(", ", takers));
        }
    }

    private int percent() {
        return (int) Math.round(form.difficulty() * PERCENT);
    }

    private void label(int id, int text, Object... values) {
        this.<TextView>find(id).setText(string(text, values));
    }
}
