package org.gtgeodesic.spark;

import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.SecurityManager;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.DeployMessages;
import org.apache.spark.deploy.master.Master;
import org.apache.spark.deploy.worker.Worker;
import org.apache.spark.rpc.RpcAddress;
import org.apache.spark.rpc.RpcEndpoint;
import org.apache.spark.rpc.RpcEnv;
import org.apache.spark.ui.WebUI;
import scala.Option;
import scala.reflect.ClassTag;

/**
 * Spark's standalone master or, given that master's address and a folder, a worker with one core. No setting turns their
 * web pages off, so this stops the server as soon as it has started, on loopback.
 */
public final class Daemon {
    static final String ADDRESS_FILE = "master.txt";

    private Daemon() {}

    public static void main(String[] arguments) throws Exception {
        SparkConf conf = new SparkConf()
                .set("spark.master.rest.enabled", "false")
                .set("spark.worker.timeout", "600")
                .set("spark.network.timeout", "600s");
        SecurityManager security =
                new SecurityManager(conf, Option.empty(), SecurityManager.$lessinit$greater$default$3());
        boolean isMaster = arguments.length == 0;
        RpcEnv rpc = RpcEnv.create(isMaster ? "sparkMaster" : "sparkWorker", "127.0.0.1", 0, conf, security, false);
        if (isMaster) {
            Master master = new Master(rpc, rpc.address(), 0, security, conf);
            startWithoutPages(rpc, "Master", master, DeployMessages.RequestMasterState$.MODULE$);
            Path draft = Files.writeString(Path.of("draft.txt"), rpc.address().toSparkURL());
            Files.move(draft, Path.of(ADDRESS_FILE));
        } else {
            RpcAddress[] masters = {RpcAddress.fromSparkURL(arguments[0])};
            Worker worker =
                    new Worker(rpc, 0, 1, 1024, masters, "Worker", arguments[1], conf, security, Option.empty(), null);
            startWithoutPages(rpc, "Worker", worker, DeployMessages.RequestWorkerState$.MODULE$);
        }
        // The tests hold the other end, so this cannot outlive them.
        System.in.readAllBytes();
        System.exit(0);
    }

    private static void startWithoutPages(RpcEnv rpc, String name, RpcEndpoint endpoint, Object question)
            throws ReflectiveOperationException {
        rpc.setupEndpoint(name, endpoint).askSync(question, ClassTag.Any());
        for (Field field : endpoint.getClass().getDeclaredFields()) {
            if (WebUI.class.isAssignableFrom(field.getType())) {
                field.setAccessible(true);
                ((WebUI) field.get(endpoint)).stop();
                return;
            }
        }
        throw new NoSuchFieldException("the web server of the " + name);
    }
}
