package org.hushlink.study.plan;

import java.io.Serializable;
import org.hushlink.io.document.Node;
import org.hushlink.study.channel.ChannelFile;
import org.jspecify.annotations.Nullable;

/**
 * All that another machine needs to make the same {@link Plan}.
 *
 * @param name what messages call the study
 * @param channelFile null if the channels are drawn
 */
public record PlanSource(Node document, String name, @Nullable ChannelFile channelFile)
    implements Serializable {}
