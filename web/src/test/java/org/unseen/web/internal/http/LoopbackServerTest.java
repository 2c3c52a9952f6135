package org.unseen.web.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.web.internal.Wire;

class LoopbackServerTest {
    private final List<String> admitted = new CopyOnWriteArrayList<>();
    private LoopbackServer server;
    private Wire page;
    private URI address;

    @BeforeEach
    void start() throws IOException {
        server = LoopbackServer.start(0, request -> {
            admitted.add(request.path());
            return Reply.json(Map.of("options", request.form().get("option")));
        });
        page = new Wire(server.address());
        address = URI.create(server.address());
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private void assertRefused(Wire.Response response) {
        assertThat(response.status()).isEqualTo(403);
        assertThat(response.toString()).doesNotContain(address.getPath());
        assertThat(admitted).isEmpty();
    }

    @Test
    void listensOnLoopbackAlone() {
        assertThat(server.socket().getAddress().getHostAddress()).isEqualTo("127.0.0.1");
    }

    @Test
    void answersItsOwnPage() throws IOException {
        Wire.Response response =
                page.with("Sec-Fetch-Site", "same-origin").send("POST", "x", "option=a%3D%C3%B1&option=b");
        assertThat(response.body()).isEqualTo("{\"options\":[\"a=ñ\",\"b\"]}");
        assertThat(admitted).containsExactly("x");
    }

    @Test
    void theSecretIsLongAndNewEachTime() throws IOException {
        try (LoopbackServer other = LoopbackServer.start(0, request -> Reply.json(Map.of()))) {
            assertThat(address.getPath()).matches("/[0-9a-f]{32}/");
            assertRefused(page.get(URI.create(other.address()).getPath()));
        }
    }

    @Test
    void nothingIsServedWithoutTheWholeSecret() throws IOException {
        String secret = address.getPath();
        for (String path :
                List.of("/", "/main.js", secret.substring(0, 32), secret.substring(0, 33) + "x/", "/x" + secret)) {
            assertRefused(page.get(path));
        }
        assertThat(page.get(secret.substring(0, 33)).headers()).containsEntry("location", server.address());
    }

    @Test
    void theBrowsersTicketHoldsNoSecretAndWorksOnce() throws IOException {
        String ticket = URI.create(server.ticketAddress()).getPath();
        assertThat(ticket).isNotEqualTo(address.getPath());
        assertThat(page.get(ticket).headers()).containsEntry("location", server.address());
        assertRefused(page.get(ticket));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "other.invalid:PORT", "localhost:PORT", "127.0.0.1", "127.0.0.1:PORT.other.invalid"})
    void anotherHostIsRefusedThoughItHasTheSecret(String host) throws IOException {
        assertRefused(
                page.with("Host", host.replace("PORT", "" + address.getPort())).get(""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "null",
                "http://other.invalid",
                "http://127.0.0.1",
                "https://127.0.0.1:PORT",
                "http://127.0.0.1:PORT0"
            })
    void anotherOriginIsRefusedThoughItHasTheSecret(String origin) throws IOException {
        for (String method : List.of("GET", "POST", "DELETE", "OPTIONS")) {
            assertRefused(page.with("Origin", origin.replace("PORT", "" + address.getPort()))
                    .send(method, "x", ""));
        }
    }

    @Test
    void onlyAGetMayLeaveItsOriginOut() throws IOException {
        assertRefused(page.with("Origin", "").send("POST", "x", ""));
        assertThat(page.with("Origin", "").get("x").status()).isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cross-site", "same-site"})
    void anotherSiteMayLinkButNotEmbed(String site) throws IOException {
        Wire elsewhere = page.with("Origin", "").with("Sec-Fetch-Site", site);
        assertRefused(elsewhere.with("Sec-Fetch-Dest", "script").get(""));
        assertRefused(elsewhere.with("Sec-Fetch-Dest", "iframe").get(""));
        assertThat(elsewhere.with("Sec-Fetch-Dest", "document").get("").status())
                .isEqualTo(200);
    }

    @Test
    void everyReplyIsInertUncachedAndClosedToOtherSites() throws IOException {
        for (Wire.Response response : List.of(page.get(""), page.get("/"))) {
            assertThat(response.headers())
                    .containsEntry("x-content-type-options", "nosniff")
                    .containsEntry("cache-control", "no-store")
                    .containsEntry("referrer-policy", "same-origin")
                    .containsEntry("cross-origin-resource-policy", "same-origin")
                    .doesNotContainKeys("access-control-allow-origin", "set-cookie");
            assertThat(response.headers().get("content-security-policy"))
                    .startsWith("default-src 'none'; frame-ancestors 'none'; sandbox");
        }
    }

    @Test
    void aFormMustStateAModestLengthAndBeWellEncoded() throws IOException {
        assertThat(page.with("Content-Length", "1048577").send("POST", "x", "").status())
                .isEqualTo(413);
        Wire chunked = page.with("Content-Length", "").with("Transfer-Encoding", "chunked");
        assertThat(chunked.send("POST", "x", "0\r\n\r\n").status()).isEqualTo(400);
        assertThat(page.send("POST", "x", "option=%zz").status()).isEqualTo(400);
    }
}
