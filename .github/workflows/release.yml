# On a version tag, publishes the zip of scripts/release as a GitHub release, and its contents on GitHub Pages.
# docs/building.md lists the settings that the repository needs.
name: Release

on:
  push:
    tags: ['v[0-9]*']

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 22
          package-manager-cache: false
      - name: Check that the tag names the package's version
        run: |
          version=$(node -p 'require("./package.json").version')
          if [ "$GITHUB_REF_NAME" != "v$version" ]; then
            echo "::error::The tag is $GITHUB_REF_NAME, but package.json has version $version."
            exit 1
          fi
      - name: Check the size, and that earlier releases' links still work
        run: scripts/test size released
      - name: Make the zip
        id: zip
        run: |
          zip=$(scripts/release)
          echo "file=$zip" >>"$GITHUB_OUTPUT"
          echo "folder=${zip%.zip}" >>"$GITHUB_OUTPUT"
      - uses: actions/upload-artifact@v4
        with:
          name: zip
          path: ${{ steps.zip.outputs.file }}
          if-no-files-found: error
      - uses: actions/upload-pages-artifact@v4
        with:
          path: ${{ steps.zip.outputs.folder }}

  release:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v5
        with:
          name: zip
      - name: Publish the zip
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: gh release create "$GITHUB_REF_NAME" ./*.zip --verify-tag --generate-notes

  pages:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    concurrency: pages
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v4
