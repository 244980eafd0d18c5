package org.biomeforge.fuzz;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.campaign.Campaign;
import org.biomeforge.campaign.CampaignFile;
import org.biomeforge.operations.HostLimits;
import org.biomeforge.operations.Operations;

/** A campaign's file, which must save and read back the same, and be merged with itself or say why not. */
final class CampaignFileTarget extends Target {
    private static final String MAP =
            """
            {"format": 1, "width": 1, "height": 1, "palette": [{"tile": "a"}], "cells": [0],
             "objects": [{"kind": "exit", "x": 0, "y": 0, "leadsTo": "inn"}]}""";

    private final Sandbox sandbox;

    CampaignFileTarget(Sandbox sandbox) {
        super("campaign");
        this.sandbox = sandbox;
    }

    /** A zip's checksums would stop nearly every change to its index, so a file that is no zip is taken as an index. */
    @Override
    void use(byte[] file) throws IOException {
        Campaign campaign = read(file.length > 0 && file[0] == 'P' ? file : zipOf(file));
        try {
            byte[] saved = bytesOf(campaign);
            if (!Arrays.equals(saved, bytesOf(read(saved)))) {
                throw new AssertionError("the campaign reads back changed");
            }
        } catch (InputException refused) {
            throw new AssertionError("the campaign cannot be saved and read back", refused);
        }
        campaign.merged(campaign, new Operations(sandbox.engine, HostLimits.TABLE));
    }

    private Campaign read(byte[] zip) throws IOException {
        return CampaignFile.read(sandbox.put("campaign.zip", zip));
    }

    private static byte[] bytesOf(Campaign campaign) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        CampaignFile.write(campaign, file);
        return file.toByteArray();
    }

    @Override
    Map<String, byte[]> moreSeeds() throws IOException {
        Map<String, byte[]> zips = new HashMap<>();
        for (Map.Entry<String, byte[]> index :
                filesIn(Path.of("seeds", "campaign")).entrySet()) {
            zips.put(index.getKey() + ".zip", zipOf(index.getValue()));
        }
        return zips;
    }

    private static byte[] zipOf(byte[] index) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            zip.putNextEntry(new ZipEntry("campaign.json"));
            zip.write(index);
            for (String path : new String[] {"maps/inn.json", "maps/crypt.json"}) {
                zip.putNextEntry(new ZipEntry(path));
                zip.write(MAP.getBytes(StandardCharsets.UTF_8));
            }
        }
        return file.toByteArray();
    }
}
