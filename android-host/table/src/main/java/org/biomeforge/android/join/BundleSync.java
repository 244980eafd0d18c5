package org.biomeforge.android.join;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.biomeforge.android.work.Captions;
import org.biomeforge.android.work.DataInstaller;
import org.biomeforge.api.error.InputException;
import org.biomeforge.json.Fields;

/** Takes a table's biomes and trained policies, each once for each of its versions. */
final class BundleSync {
    private static final int MOST_BYTES = 32 << 20;

    /** The hashes of those that were taken, and that the table still has. */
    private final Set<String> taken = new HashSet<>();

    /** Takes those that have changed, and tells what became of each of the table's bundles. */
    synchronized List<JoinState.Bundle> run(TableClient client, DataInstaller installer)
            throws TableException, InterruptedException {
        Fields listing = client.get("bundles");
        Map<String, String> refusals = new LinkedHashMap<>();
        List<Fields> offered = listing.objects("bundles");
        taken.retainAll(offered.stream().map(bundle -> bundle.text("sha256")).collect(Collectors.toSet()));
        // A biome may extend one that comes later, so the refused ones are tried again after each success.
        boolean tookAny = true;
        while (tookAny) {
            tookAny = false;
            refusals.clear();
            for (Fields bundle : offered) {
                try {
                    tookAny |= takeIfChanged(bundle, client, installer);
                } catch (InputException refused) {
                    refusals.put(bundle.text("name"), Captions.sentence(String.valueOf(refused.getMessage())));
                }
            }
        }
        List<JoinState.Bundle> outcomes = new ArrayList<>();
        for (Fields bundle : offered) {
            outcomes.add(new JoinState.Bundle(bundle.text("name"), refusals.getOrDefault(bundle.text("name"), "")));
        }
        Fields withheld = listing.object("withheld");
        withheld.json()
                .keySet()
                .forEach(name -> outcomes.add(new JoinState.Bundle(name, Captions.sentence(withheld.text(name)))));
        return outcomes;
    }

    private boolean takeIfChanged(Fields bundle, TableClient client, DataInstaller installer)
            throws TableException, InterruptedException {
        String name = bundle.text("name");
        String sha256 = bundle.text("sha256");
        if (taken.contains(sha256)) {
            return false;
        }
        if (bundle.number("bytes", 0) > MOST_BYTES) {
            throw new InputException("it is larger than the limit of 32 MB");
        }
        installer.install(name, download(name, client), sha256);
        taken.add(sha256);
        return true;
    }

    private static byte[] download(String name, TableClient client) throws TableException {
        try {
            return client.download(TableClient.query("bundles/file", "name", name));
        } catch (TableException failure) {
            if (failure.reason == TableException.Reason.REFUSED) {
                throw failure.asRefusal();
            }
            throw failure;
        }
    }
}
