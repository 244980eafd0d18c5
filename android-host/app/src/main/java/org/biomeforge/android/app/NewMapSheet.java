package org.biomeforge.android.app;

import android.app.Activity;
import android.app.Dialog;
import android.content.res.Configuration;
import android.view.Gravity;
import android.view.View;
import android.view.ViewGroup;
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
import org.biomeforge.operations.Choices;
import org.biomeforge.operations.Choices.BiomeChoice;
import org.biomeforge.operations.Choices.GeneratorChoice;
import org.biomeforge.operations.Choices.PolicyChoice;
import org.biomeforge.operations.Choices.PresetChoice;
import org.biomeforge.operations.RandomSeeds;

/** The sheet on which a new map is asked for. Its pickers follow the catalog while it is open. */
final class NewMapSheet {
    private static final int MOST_WIDTH_DP = 560;
    private static final int PERCENT = 100;

    private final Dialog dialog;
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
        choices = controller.screen().choices();
        form = controller.screen().form();
        dialog = new Dialog(activity, R.style.Sheet);
        dialog.setContentView(R.layout.new_map);
        dialog.getWindow().setGravity(Gravity.BOTTOM);
        biomes = new ChipGroup(
                dialog.findViewById(R.id.biome), id -> choices.findBiome(id).ifPresent(this::switchTo));
        presets = new ChipGroup(dialog.findViewById(R.id.preset), this::startPreset);
        generators = new ChipGroup(dialog.findViewById(R.id.generator), id -> set(form.withGenerator(id)));
        policies = new ChipGroup(dialog.findViewById(R.id.policy), id -> set(form.withPolicy(id)));
        goals = new GoalDials(dialog, binding -> set(form.withGoals(binding)));
        size = new SizeFields(dialog);
        form.size().ifPresent(size::show);
        seed = dialog.findViewById(R.id.seed);
        seed.setText(form.seed());
        connectDifficulty();
        dialog.findViewById(R.id.roll_seed).setOnClickListener(view -> seed.setText(RandomSeeds.phrase()));
        dialog.findViewById(R.id.generate).setOnClickListener(view -> submit(controller));
        show(choices);
        dialog.show();
    }

    /** What has been typed for the size stays, unless the biome has another of its own. */
    private void switchTo(BiomeChoice biome) {
        set(size.typed().map(form::withSize).orElse(form).switchTo(biome, choices));
        form.size().ifPresent(size::show);
    }

    private void startPreset(String id) {
        choices.findBiome(form.biome()).ifPresent(own -> set(form.startPreset(id, own)));
        form.size().ifPresent(size::show);
        dialog.<SeekBar>findViewById(R.id.difficulty).setProgress(percent());
    }

    /** The biome's presets, and after them the choice of none. */
    private void showPresets(BiomeChoice biome) {
        List<String> offered = ids(biome.presets(), PresetChoice::id);
        if (!offered.isEmpty()) {
            offered.add("");
        }
        String none = dialog.getContext().getString(R.string.no_preset);
        presets.show(offered, id -> biome.findPreset(id).map(PresetChoice::name).orElse(none), form.preset());
        TextView about = dialog.findViewById(R.id.preset_about);
        about.setText(biome.findPreset(form.preset()).map(PresetChoice::about).orElse(""));
        Controls.reveal(about, about.length() > 0);
        Controls.reveal(dialog.findViewById(R.id.preset_label), !offered.isEmpty());
    }

    private void submit(AppController controller) {
        size.typedOrFlagged().ifPresent(cells -> {
            controller.generate(
                    form.withSize(cells).withSeed(seed.getText().toString().trim()));
            dialog.dismiss();
        });
    }

    private void connectDifficulty() {
        SeekBar dial = dialog.findViewById(R.id.difficulty);
        dial.setProgress(percent());
        Controls.onMove(dial, progress -> set(form.withDifficulty(progress / (double) PERCENT)));
    }

    void show(Choices now) {
        choices = now;
        String before = form.biome();
        set(form);
        if (!form.biome().equals(before)) {
            form.size().ifPresent(size::show);
        }
        Configuration screen = dialog.getContext().getResources().getConfiguration();
        float density = dialog.getContext().getResources().getDisplayMetrics().density;
        dialog.getWindow()
                .setLayout(
                        screen.screenWidthDp > MOST_WIDTH_DP
                                ? Math.round(MOST_WIDTH_DP * density)
                                : ViewGroup.LayoutParams.MATCH_PARENT,
                        ViewGroup.LayoutParams.WRAP_CONTENT);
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
        Controls.reveal(dialog.findViewById(R.id.policy_label), !fitting.isEmpty());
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
        View dial = dialog.findViewById(R.id.difficulty);
        dial.setEnabled(live);
        Controls.reveal(dial, !takers.isEmpty());
        Controls.reveal(dialog.findViewById(R.id.difficulty_label), !takers.isEmpty());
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
        dialog.<TextView>findViewById(id).setText(dialog.getContext().getString(text, values));
    }

    boolean isOpen() {
        return dialog.isShowing();
    }

    void dismiss() {
        dialog.dismiss();
    }
}
