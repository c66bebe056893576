The folder lib holds these works of others, each as a jar of its own that you may replace.
Bouncy Castle's lacks its signature; the others are unchanged. Their source is at the address given.

<#list dependencyMap as entry>
<#assign project = entry.getKey()/>
${project.artifactId}-${project.version}.jar: ${project.name}, ${project.url!""}
<#list entry.getValue() as license>
    licenses/${license}.txt
</#list>
</#list>
