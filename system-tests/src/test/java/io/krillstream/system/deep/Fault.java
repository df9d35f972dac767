package io.krillstream.system.deep;

import io.krillstream.cli.stack.LocalStack;
import io.krillstream.system.deep.parts.Agency;
import io.krillstream.system.deep.parts.Brokers;
import io.krillstream.system.deep.parts.Link;
import io.krillstream.system.deep.parts.SmallDisk;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** What goes wrong in an agency. Each fault returns once its cause has passed, and the damage may last longer. */
enum Fault {
    KILL_INGEST(8),
    KILL_DASHBOARD(6),
    KILL_BIOMASS(8),
    KILL_GROWTH(6),
    KILL_RECRUITMENT(6),
    KILL_SENDER(6),
    KILL_POSTGRES(8),
    KILL_BROKER(7),
    LOSE_BROKER(3),
    CUT_DATABASE(8),
    CUT_BROKERS(7),
    CUT_SHIPS(7),
    STALL_DATABASE(5),
    STALL_BROKERS(6),
    STALL_SHIPS(5),
    FILL_DATABASE_DISK(2),
    FILL_BROKER_DISK(2);

    private static final Duration FULL_DISK = Duration.ofSeconds(12);

    private final int times;

    Fault(int times) {
        this.times = times;
    }

    static List<Fault> shuffled(Random random) {
        List<Fault> all = new ArrayList<>();
        Arrays.stream(values()).forEach(fault -> all.addAll(Collections.nCopies(fault.times, fault)));
        Collections.shuffle(all, random);
        return all;
    }

    void strike(Agency agency, LocalStack stack, StreamingShips ships, Random random) throws Exception {
        int broker = random.nextInt(Brokers.COUNT);
        // Some stalls outlast a request to the broker, and a consumer's session.
        Duration stall = Duration.ofSeconds(2 + random.nextInt(14));
        switch (this) {
            case KILL_INGEST, KILL_DASHBOARD, KILL_BIOMASS, KILL_GROWTH, KILL_RECRUITMENT -> {
                String service = name().substring("KILL_".length()).toLowerCase(Locale.ROOT);
                stack.kill(service);
                stack.revive(service);
            }
            case KILL_SENDER -> ships.killAndRestartTheSender();
            case KILL_POSTGRES -> agency.postgres.kill();
            case KILL_BROKER -> agency.brokers.kill(broker);
            case LOSE_BROKER -> {
                agency.brokers.lose(broker);
                ships.awaitResults(stack);
            }
            case CUT_DATABASE -> cut(List.of(agency.postgres.link));
            case CUT_BROKERS -> cut(agency.brokers.links);
            case CUT_SHIPS -> cut(List.of(ships.link));
            case STALL_DATABASE -> stall(List.of(agency.postgres.link), stall);
            case STALL_BROKERS ->
                stall(random.nextBoolean() ? agency.brokers.links : List.of(agency.brokers.links.get(broker)), stall);
            case STALL_SHIPS -> stall(List.of(ships.link), stall);
            case FILL_DATABASE_DISK -> fill(agency.databaseDisk, ships);
            case FILL_BROKER_DISK -> fill(agency.brokerDisk, ships);
        }
        agency.postgres.start();
        agency.brokers.startAll();
    }

    /** Again and again, so that some cuts fall within a request. */
    private static void cut(List<Link> links) throws InterruptedException {
        for (int i = 0; i < 10; i++) {
            links.forEach(Link::cut);
            Thread.sleep(150);
        }
    }

    private static void stall(List<Link> links, Duration time) throws InterruptedException {
        links.forEach(Link::stall);
        Thread.sleep(time.toMillis());
        links.forEach(Link::resume);
    }

    private static void fill(SmallDisk disk, StreamingShips ships) throws Exception {
        disk.fill();
        ships.sendMany();
        Thread.sleep(FULL_DISK.toMillis());
        disk.free();
    }
}
